#pragma once

#include <quoin/error.h>
#include <quoin/geometry.h>

#include <cairo.h>

#include <memory>

namespace quoin::plugins {

template <auto Destroy> struct Destroyer {
  template <class T> void operator()(T* handle) const { Destroy(handle); }
};
using SurfaceHandle = std::unique_ptr<cairo_surface_t, Destroyer<cairo_surface_destroy>>;
using ContextHandle = std::unique_ptr<cairo_t, Destroyer<cairo_destroy>>;
using PatternHandle = std::unique_ptr<cairo_pattern_t, Destroyer<cairo_pattern_destroy>>;
using FaceHandle = std::unique_ptr<cairo_font_face_t, Destroyer<cairo_font_face_destroy>>;

inline void require_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(concat("Cairo cannot draw a page: ", cairo_status_to_string(status)));
  }
}

inline cairo_matrix_t to_matrix(const Transform& by) {
  return {by.sx, by.ky, by.kx, by.sy, by.tx.to_pt(), by.ty.to_pt()};
}

} // namespace quoin::plugins
