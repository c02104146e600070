#include <quoin/location.h>
#include <quoin/support/switches.h>

namespace quoin {

std::string Location::repr(const Library& library) {
  return switches::named_reprs.is_on(library) ? "location(..)" : "..";
}

} // namespace quoin
