// A stand-in for the part of Unity's API that translations use, from its manual. Whatever can be is built from turns about axes.
using System;
using System.Globalization;
using System.Linq;

static class Mathf {
    public const float PI = (float)Math.PI, Deg2Rad = PI / 180, Rad2Deg = 180 / PI;
    public static float Abs(float n) => Math.Abs(n);
    public static float Sqrt(float n) => (float)Math.Sqrt(n);
    public static float Sin(float n) => (float)Math.Sin(n);
    public static float Cos(float n) => (float)Math.Cos(n);
    public static float Asin(float n) => (float)Math.Asin(n);
    public static float Acos(float n) => (float)Math.Acos(n);
    public static float Atan2(float y, float x) => (float)Math.Atan2(y, x);
    public static float Min(float a, float b) => Math.Min(a, b);
    public static float Max(float a, float b) => Math.Max(a, b);
    public static float Clamp(float n, float low, float high) => Min(Max(n, low), high);
    public static float Clamp01(float n) => Clamp(n, 0, 1);
    public static float LerpUnclamped(float from, float to, float t) => from + (to - from) * t;
    public static float Repeat(float n, float length) => n - length * (float)Math.Floor(n / length);
    public static float DeltaAngle(float from, float to) => 180 - Repeat(180 - to + from, 360);
    public static float LerpAngle(float from, float to, float t) => from + DeltaAngle(from, to) * Clamp01(t);
}

static class Time { public static float deltaTime = 0.25f; }

enum Space { Self, World }

struct Vector3 {
    public float x, y, z;
    public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }
    public static Vector3 zero => new Vector3(0, 0, 0);
    public static Vector3 right => new Vector3(1, 0, 0);
    public static Vector3 up => new Vector3(0, 1, 0);
    public static Vector3 forward => new Vector3(0, 0, 1);
    public static Vector3 left => -right;
    public static Vector3 down => -up;
    public static Vector3 back => -forward;
    public float magnitude => Mathf.Sqrt(Dot(this, this));
    public Vector3 normalized => this / magnitude;
    public static Vector3 operator +(Vector3 a, Vector3 b) => new Vector3(a.x + b.x, a.y + b.y, a.z + b.z);
    public static Vector3 operator -(Vector3 a, Vector3 b) => a + -b;
    public static Vector3 operator -(Vector3 a) => a * -1;
    public static Vector3 operator *(Vector3 a, float k) => new Vector3(a.x * k, a.y * k, a.z * k);
    public static Vector3 operator /(Vector3 a, float k) => a * (1 / k);
    public static Vector3 ProjectOnPlane(Vector3 v, Vector3 normal) => v - normal * (Dot(v, normal) / Dot(normal, normal));
    public static float Dot(Vector3 a, Vector3 b) => a.x * b.x + a.y * b.y + a.z * b.z;
    public static Vector3 Cross(Vector3 a, Vector3 b) => new Vector3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    public static float Angle(Vector3 a, Vector3 b) => Mathf.Atan2(Cross(a, b).magnitude, Dot(a, b)) * Mathf.Rad2Deg;
    public static float SignedAngle(Vector3 a, Vector3 b, Vector3 axis) => Dot(axis, Cross(a, b)) < 0 ? -Angle(a, b) : Angle(a, b);
    public static Vector3 LerpUnclamped(Vector3 a, Vector3 b, float t) => a + (b - a) * t;
    public static Vector3 Slerp(Vector3 a, Vector3 b, float t) {
        t = Mathf.Clamp01(t);
        return Quaternion.AngleAxis(Angle(a, b) * t, Cross(a, b)) * a.normalized * (a.magnitude * (1 - t) + b.magnitude * t);
    }
}

struct Quaternion {
    public float x, y, z, w;
    public Quaternion(float x, float y, float z, float w) { this.x = x; this.y = y; this.z = z; this.w = w; }
    Quaternion(Vector3 v, float w) : this(v.x, v.y, v.z, w) {}
    Vector3 Axis => new Vector3(x, y, z);
    Quaternion Times(float k) => new Quaternion(Axis * k, w * k);
    public static Quaternion identity => new Quaternion(0, 0, 0, 1);
    public Quaternion normalized => Times(1 / Mathf.Sqrt(Dot(this, this)));
    public static float Dot(Quaternion a, Quaternion b) => Vector3.Dot(a.Axis, b.Axis) + a.w * b.w;
    public static Quaternion Inverse(Quaternion q) => new Quaternion(-q.Axis, q.w);
    public static Quaternion operator *(Quaternion a, Quaternion b) =>
        new Quaternion(b.Axis * a.w + a.Axis * b.w + Vector3.Cross(a.Axis, b.Axis), a.w * b.w - Vector3.Dot(a.Axis, b.Axis));
    public static Vector3 operator *(Quaternion q, Vector3 v) => (q * new Quaternion(v, 0) * Inverse(q)).Axis;
    public static Quaternion AngleAxis(float degrees, Vector3 axis) =>
        new Quaternion(axis.normalized * Mathf.Sin(degrees * Mathf.Deg2Rad / 2), Mathf.Cos(degrees * Mathf.Deg2Rad / 2));
    public static Quaternion Euler(float x, float y, float z) => AngleAxis(y, Vector3.up) * AngleAxis(x, Vector3.right) * AngleAxis(z, Vector3.forward);
    public static Quaternion Euler(Vector3 e) => Euler(e.x, e.y, e.z);
    public static Quaternion FromToRotation(Vector3 a, Vector3 b) => AngleAxis(Vector3.Angle(a, b), Vector3.Cross(a, b));
    public static Quaternion LookRotation(Vector3 nose) => LookRotation(nose, Vector3.up);
    public static Quaternion LookRotation(Vector3 nose, Vector3 top) {
        Quaternion aim = FromToRotation(Vector3.forward, nose);
        return AngleAxis(Vector3.SignedAngle(aim * Vector3.right, Vector3.Cross(top, nose), nose), nose) * aim;
    }
    public static float Angle(Quaternion a, Quaternion b) => 2 * Mathf.Acos(Mathf.Min(Mathf.Abs(Dot(a, b)), 1)) * Mathf.Rad2Deg;
    public static Quaternion SlerpUnclamped(Quaternion a, Quaternion b, float t) =>
        a * AngleAxis(Angle(a, b) * t, (Inverse(a) * b).Axis * Math.Sign(Dot(a, b)));
    public static Quaternion Slerp(Quaternion a, Quaternion b, float t) => SlerpUnclamped(a, b, Mathf.Clamp01(t));
    public static Quaternion RotateTowards(Quaternion a, Quaternion b, float degrees) => SlerpUnclamped(a, b, Mathf.Min(1, degrees / Angle(a, b)));
    public static Quaternion LerpUnclamped(Quaternion a, Quaternion b, float t) {
        Quaternion near = b.Times(Math.Sign(Dot(a, b)) * t);
        return new Quaternion(a.Axis * (1 - t) + near.Axis, a.w * (1 - t) + near.w).normalized;
    }
    public static Quaternion Lerp(Quaternion a, Quaternion b, float t) => LerpUnclamped(a, b, Mathf.Clamp01(t));
    public Vector3 eulerAngles {
        get {
            Vector3 nose = this * Vector3.forward;
            Vector3 e = new Vector3(-Mathf.Asin(nose.y), Mathf.Atan2(nose.x, nose.z), Mathf.Atan2((this * Vector3.right).y, (this * Vector3.up).y));
            return new Vector3(Mathf.Repeat(e.x * Mathf.Rad2Deg, 360), Mathf.Repeat(e.y * Mathf.Rad2Deg, 360), Mathf.Repeat(e.z * Mathf.Rad2Deg, 360));
        }
    }
}

class Transform {
    public Quaternion rotation;
    public Vector3 position;
    public Transform transform => this;
    public Vector3 right => rotation * Vector3.right;
    public Vector3 up => rotation * Vector3.up;
    public Vector3 forward => rotation * Vector3.forward;
    public Vector3 eulerAngles { get { return rotation.eulerAngles; } set { rotation = Quaternion.Euler(value); } }
    public Vector3 TransformDirection(Vector3 v) => rotation * v;
    public Vector3 InverseTransformDirection(Vector3 v) => Quaternion.Inverse(rotation) * v;
    void Turn(Quaternion q, Space space) { rotation = space == Space.Self ? rotation * q : q * rotation; }
    public void Rotate(Vector3 e, Space space = Space.Self) => Turn(Quaternion.Euler(e), space);
    public void Rotate(float x, float y, float z, Space space = Space.Self) => Turn(Quaternion.Euler(x, y, z), space);
    public void Rotate(Vector3 axis, float degrees, Space space = Space.Self) => Turn(Quaternion.AngleAxis(degrees, axis), space);
    public void SetPositionAndRotation(Vector3 place, Quaternion q) { position = place; rotation = q; }
    public void RotateAround(Vector3 point, Vector3 axis, float degrees) {
        Vector3 arm = InverseTransformDirection(position - point);
        Rotate(axis, degrees, Space.World);
        position = point + TransformDirection(arm);
    }
    public void LookAt(Transform target) => LookAt(target.position, Vector3.up);
    public void LookAt(Vector3 place) => LookAt(place, Vector3.up);
    public void LookAt(Vector3 place, Vector3 top) { rotation = Quaternion.LookRotation(place - position, top); }
}

class Script {
    Transform transform = new Transform(), other = new Transform();
    Quaternion a, b;
    Vector3 u, v;
    float t, d;

    static void Print(params float[] numbers) => Console.Write(string.Join(" ", numbers.Select(n => n.ToString("R", CultureInfo.InvariantCulture))) + ";");
    static void Out(float n) => Print(n);
    static void Out(Vector3 p) => Print(p.x, p.y, p.z);
    static void Out(Quaternion q) => Print(q.x, q.y, q.z, q.w);

    void Begin(float[] n) {
        Func<int, Quaternion> turn = at => new Quaternion(n[at], n[at + 1], n[at + 2], n[at + 3]);
        Func<int, Vector3> place = at => new Vector3(n[at], n[at + 1], n[at + 2]);
        a = turn(0); b = turn(4); transform.rotation = turn(8); other.rotation = turn(12);
        u = place(16); v = place(19); transform.position = place(22); other.position = place(25);
        t = n[28]; d = n[29];
    }

    void End() { Out(transform.rotation); Out(transform.position); Out(other.rotation); Console.WriteLine(); }

    void Run(float[] n) {
        Begin(n); End();
        // LINES
    }

    static void Main(string[] words) => new Script().Run(words.Select(word => float.Parse(word, CultureInfo.InvariantCulture)).ToArray());
}
