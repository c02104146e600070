#include <quoin/geometry.h>

namespace quoin {

std::optional<Transform> Transform::inverse() const {
  const double determinant = sx * sy - kx * ky;
  if (std::fabs(determinant) < 1e-12) {
    return std::nullopt;
  }
  Transform result{
      sy / determinant, -ky / determinant, -kx / determinant, sx / determinant, {}, {}};
  const Point shift = result.apply({-tx, -ty});
  result.tx = shift.x;
  result.ty = shift.y;
  return result;
}

} // namespace quoin
