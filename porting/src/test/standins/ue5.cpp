// A stand-in for the part of UE5's API that translations use, from Epic's pages. As there, FQuat and FRotator do not convert unasked.
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

constexpr double PI = 3.14159265358979323846;

struct FMath {
    static double Abs(double n) { return std::fabs(n); }
    static double Sqrt(double n) { return std::sqrt(n); }
    static double Sin(double n) { return std::sin(n); }
    static double Cos(double n) { return std::cos(n); }
    static double Acos(double n) { return std::acos(n); }
    static double Atan2(double y, double x) { return std::atan2(y, x); }
    static double Min(double a, double b) { return std::fmin(a, b); }
    static double Max(double a, double b) { return std::fmax(a, b); }
    static double Clamp(double n, double low, double high) { return Min(Max(n, low), high); }
    template <class T> static T Lerp(T a, T b, double t) { return a + (b - a) * t; }
    static double DegreesToRadians(double n) { return n * PI / 180; }
    static double RadiansToDegrees(double n) { return n * 180 / PI; }
    static double UnwindDegrees(double n) { return std::remainder(n, 360); }
    static double FindDeltaAngleDegrees(double from, double to) { return UnwindDegrees(to - from); }
};

struct FQuat;
struct FRotator;

struct FVector {
    double X, Y, Z;
    FVector(double x, double y, double z) : X(x), Y(y), Z(z) {}
    static const FVector ForwardVector, BackwardVector, RightVector, UpVector;
    FVector operator+(FVector b) const { return {X + b.X, Y + b.Y, Z + b.Z}; }
    FVector operator*(double k) const { return {X * k, Y * k, Z * k}; }
    FVector operator/(double k) const { return *this * (1 / k); }
    FVector operator-() const { return *this * -1; }
    FVector operator-(FVector b) const { return *this + -b; }
    double operator|(FVector b) const { return X * b.X + Y * b.Y + Z * b.Z; }
    FVector operator^(FVector b) const { return {Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X}; }
    static double DotProduct(FVector a, FVector b) { return a | b; }
    static FVector CrossProduct(FVector a, FVector b) { return a ^ b; }
    double Size() const { return std::sqrt(*this | *this); }
    FVector GetSafeNormal() const { return *this * (1 / Size()); }
    FVector RotateAngleAxis(double degrees, FVector axis) const {
        double turn = FMath::DegreesToRadians(degrees);
        return *this * std::cos(turn) + (axis ^ *this) * std::sin(turn) + axis * ((axis | *this) * (1 - std::cos(turn)));
    }
    FRotator Rotation() const;
    FQuat ToOrientationQuat() const;
};
const FVector FVector::ForwardVector{1, 0, 0}, FVector::BackwardVector{-1, 0, 0}, FVector::RightVector{0, 1, 0}, FVector::UpVector{0, 0, 1};

struct FRotator {
    double Pitch, Yaw, Roll;
    FRotator(double pitch, double yaw, double roll) : Pitch(pitch), Yaw(yaw), Roll(roll) {}
    FRotator operator+(FRotator b) const { return {Pitch + b.Pitch, Yaw + b.Yaw, Roll + b.Roll}; }
    static double ClampAxis(double n) { return n - 360 * std::floor(n / 360); }
    FQuat Quaternion() const;
    FVector RotateVector(FVector v) const;
    FVector UnrotateVector(FVector v) const;
    FVector Vector() const { return RotateVector(FVector::ForwardVector); }
};

struct FQuat {
    double X, Y, Z, W;
    FQuat(double x, double y, double z, double w) : X(x), Y(y), Z(z), W(w) {}
    FQuat(FVector axis, double radians) : FQuat(Of(axis * std::sin(radians / 2), std::cos(radians / 2))) {}
    static FQuat Of(FVector v, double w) { return {v.X, v.Y, v.Z, w}; }
    FVector Axis() const { return {X, Y, Z}; }
    FQuat operator*(FQuat b) const { return Of(b.Axis() * W + Axis() * b.W + (Axis() ^ b.Axis()), W * b.W - (Axis() | b.Axis())); }
    double operator|(FQuat b) const { return (Axis() | b.Axis()) + W * b.W; }
    FQuat Inverse() const { return Of(-Axis(), W); }
    FQuat GetNormalized() const { return Of(Axis() * (1 / std::sqrt(*this | *this)), W / std::sqrt(*this | *this)); }
    FVector RotateVector(FVector v) const { return (*this * Of(v, 0) * Inverse()).Axis(); }
    FVector UnrotateVector(FVector v) const { return Inverse().RotateVector(v); }
    FVector GetForwardVector() const { return RotateVector(FVector::ForwardVector); }
    FVector GetRightVector() const { return RotateVector(FVector::RightVector); }
    FVector GetUpVector() const { return RotateVector(FVector::UpVector); }
    double AngularDistance(FQuat b) const { return std::acos(2 * (*this | b) * (*this | b) - 1); }
    static FQuat FindBetweenVectors(FVector a, FVector b) { return {(a ^ b).GetSafeNormal(), std::atan2((a ^ b).Size(), a | b)}; }
    static FQuat Slerp(FQuat a, FQuat b, double t) {
        return a * FQuat((a.Inverse() * b).Axis().GetSafeNormal(), std::copysign(a.AngularDistance(b), a | b) * t);
    }
    static FQuat FastLerp(FQuat a, FQuat b, double t) {
        double k = std::copysign(1, a | b) * (1 - t);
        return Of(a.Axis() * k + b.Axis() * t, a.W * k + b.W * t);
    }
    FRotator Rotator() const {
        FRotator r = GetForwardVector().Rotation();
        return {r.Pitch, r.Yaw, FMath::RadiansToDegrees(std::atan2(-GetRightVector().Z, GetUpVector().Z))};
    }
};

// Pitch lifts the nose, yaw turns it right, and roll lowers the right wing.
FQuat FRotator::Quaternion() const {
    return FQuat(FVector::UpVector, Yaw * PI / 180) * FQuat(FVector::RightVector, -Pitch * PI / 180) * FQuat(FVector::ForwardVector, -Roll * PI / 180);
}
FVector FRotator::RotateVector(FVector v) const { return Quaternion().RotateVector(v); }
FVector FRotator::UnrotateVector(FVector v) const { return Quaternion().UnrotateVector(v); }
FRotator FVector::Rotation() const { return {std::atan2(Z, std::hypot(X, Y)) * 180 / PI, std::atan2(Y, X) * 180 / PI, 0}; }
FQuat FVector::ToOrientationQuat() const { return Rotation().Quaternion(); }

struct FRotationMatrix {
    FQuat turn;
    // Takes one axis to a direction, and then turns about that until a second axis is nearest to another.
    static FRotationMatrix Aimed(FVector axis, FVector to, FVector second, FVector near) {
        FQuat aim = FQuat::FindBetweenVectors(axis, to);
        return {FQuat::FindBetweenVectors(aim.RotateVector(second), to ^ near ^ to) * aim};
    }
    static FRotationMatrix MakeFromXZ(FVector x, FVector z) { return Aimed(FVector::ForwardVector, x, FVector::UpVector, z); }
    static FRotationMatrix MakeFromXY(FVector x, FVector y) { return Aimed(FVector::ForwardVector, x, FVector::RightVector, y); }
    static FRotationMatrix MakeFromYX(FVector y, FVector x) { return Aimed(FVector::RightVector, y, FVector::ForwardVector, x); }
    static FRotationMatrix MakeFromYZ(FVector y, FVector z) { return Aimed(FVector::RightVector, y, FVector::UpVector, z); }
    static FRotationMatrix MakeFromZX(FVector z, FVector x) { return Aimed(FVector::UpVector, z, FVector::ForwardVector, x); }
    static FRotationMatrix MakeFromZY(FVector z, FVector y) { return Aimed(FVector::UpVector, z, FVector::RightVector, y); }
    FQuat ToQuat() const { return turn; }
};

struct UKismetMathLibrary {
    static FRotator MakeRotator(double roll, double pitch, double yaw) { return {pitch, yaw, roll}; }
    static FRotator ComposeRotators(FRotator first, FRotator second) { return (second.Quaternion() * first.Quaternion()).Rotator(); }
    static FRotator FindLookAtRotation(FVector from, FVector to) { return (to - from).Rotation(); }
};

struct UWorld {
    double GetDeltaSeconds() const { return 0.25; }
};

struct AActor {
    FQuat rotation{0, 0, 0, 1};
    FVector location{0, 0, 0};
    UWorld world;
    UWorld* GetWorld() { return &world; }
    FQuat GetActorQuat() const { return rotation; }
    FRotator GetActorRotation() const { return rotation.Rotator(); }
    FVector GetActorLocation() const { return location; }
    FVector GetActorForwardVector() const { return rotation.GetForwardVector(); }
    FVector GetActorRightVector() const { return rotation.GetRightVector(); }
    FVector GetActorUpVector() const { return rotation.GetUpVector(); }
    void SetActorLocation(FVector v) { location = v; }
    void AddActorLocalOffset(FVector v) { location = location + rotation.RotateVector(v); }
    void SetActorRotation(FQuat q) { rotation = q; }
    void SetActorRotation(FRotator r) { rotation = r.Quaternion(); }
    void SetActorLocationAndRotation(FVector v, FQuat q) { location = v; rotation = q; }
    void SetActorLocationAndRotation(FVector v, FRotator r) { location = v; rotation = r.Quaternion(); }
    void AddActorLocalRotation(FQuat q) { rotation = rotation * q; }
    void AddActorLocalRotation(FRotator r) { rotation = rotation * r.Quaternion(); }
    void AddActorWorldRotation(FQuat q) { rotation = q * rotation; }
    void AddActorWorldRotation(FRotator r) { rotation = r.Quaternion() * rotation; }
};

void Out(double n) { std::printf("%.9g;", n); }
void Out(FVector p) { std::printf("%.9g %.9g %.9g;", p.X, p.Y, p.Z); }
void Out(FQuat q) { std::printf("%.9g %.9g %.9g %.9g;", q.X, q.Y, q.Z, q.W); }
void Out(FRotator r) { Out(r.Quaternion()); }

struct Script : AActor {
    AActor second;
    AActor* other = &second;
    FQuat a = rotation, b = rotation;
    FVector u = location, v = location;
    double t = 0, d = 0;

    void Begin(const std::vector<double>& n) {
        auto turn = [&](int at) { return FQuat(n[at], n[at + 1], n[at + 2], n[at + 3]); };
        auto place = [&](int at) { return FVector(n[at], n[at + 1], n[at + 2]); };
        a = turn(0); b = turn(4); rotation = turn(8); other->rotation = turn(12);
        u = place(16); v = place(19); location = place(22); other->location = place(25);
        t = n[28]; d = n[29];
    }

    void End() { Out(rotation); Out(location); Out(other->rotation); std::puts(""); }

    void Run(const std::vector<double>& n) {
        Begin(n); End();
        // LINES
    }
};

int main(int count, char** words) {
    std::vector<double> numbers;
    for (int i = 1; i < count; i++) numbers.push_back(std::atof(words[i]));
    Script().Run(numbers);
}
