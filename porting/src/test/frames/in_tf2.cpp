// The quaternion that tf2 makes of roll, pitch and yaw, and where it takes forward (+x), right (-y) and up (+z).
#include <tf2/LinearMath/Matrix3x3.h>

#include <cstdio>
#include <initializer_list>

int main(int, char** words) {
  for (int i = 1; i <= 12; i++) {
    double roll = 3 * std::sin(i), pitch = 1.5 * std::sin(2.3 * i), yaw = 3 * std::cos(1.7 * i);
    tf2::Quaternion q;
    q.setRPY(roll, pitch, yaw);
    std::printf(R"({"source": "%s", "from": "ros", "text": "q.setRPY(%.17g, %.17g, %.17g);", "to": "ros:quat", "expect": [%.17g, %.17g, %.17g, %.17g]})" "\n",
                words[1], roll, pitch, yaw, q.x(), q.y(), q.z(), q.w());
    tf2::Matrix3x3 m(q);
    std::printf(R"({"source": "%s", "from": "ros", "text": "x: %.17g\ny: %.17g\nz: %.17g\nw: %.17g", "to": "ros:axes", "expect": [)", words[1], q.x(), q.y(), q.z(), q.w());
    const char* comma = "";
    for (const tf2::Vector3& side : {m * tf2::Vector3(0, -1, 0), m * tf2::Vector3(0, 0, 1), m * tf2::Vector3(1, 0, 0)}) {
      std::printf("%s[%.17g, %.17g, %.17g]", comma, side.x(), side.y(), side.z());
      comma = ", ";
    }
    std::printf("]}\n");
  }
}
