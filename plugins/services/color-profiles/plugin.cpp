#include <quoin/helpers/owned.h>
#include <quoin/registry.h>
#include <quoin/services/color_profiles.h>

#define CMS_NO_REGISTER_KEYWORD
#include <lcms2.h>

namespace quoin::plugins {
namespace {

using Profile = Owned<void, cmsCloseProfile>;

std::string make_srgb() {
  const Profile profile(cmsCreate_sRGBProfile());
  if (!profile) {
    throw std::bad_alloc();
  }
  cmsSetProfileVersion(profile.get(), 2.1);
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile.get(), nullptr, &size);
  std::string bytes(size, '\0');
  if (cmsSaveProfileToMem(profile.get(), bytes.data(), &size) == 0) {
    throw Error("could not make the sRGB profile");
  }
  // The header has the present time, which would make each file differ.
  constexpr std::size_t date_offset = 24;
  constexpr std::string_view start_of_2000{"\x07\xD0\0\x01\0\x01\0\0\0\0\0\0", 12};
  return bytes.replace(date_offset, start_of_2000.size(), start_of_2000);
}

class LittleCms final : public ColorProfiles {
public:
  std::string srgb() override { return srgb_; }

  void convert_to_srgb(Pixels& pixels, std::string_view profile) override {
    const Profile source(
        cmsOpenProfileFromMem(profile.data(), static_cast<cmsUInt32Number>(profile.size())));
    const Profile target(cmsCreate_sRGBProfile());
    if (pixels.channels < 3 || !source || !target) {
      return;
    }
    const cmsUInt32Number layout = pixels.channels == 3 ? TYPE_RGB_8 : TYPE_RGBA_8;
    const Owned<void, cmsDeleteTransform> transform(
        cmsCreateTransform(source.get(), layout, target.get(), layout, INTENT_PERCEPTUAL, 0));
    if (transform) {
      cmsDoTransform(transform.get(), pixels.bytes.data(), pixels.bytes.data(),
                     pixels.width * pixels.height);
    }
  }

private:
  std::string srgb_ = make_srgb();
};

void declare(Registry& registry) { registry.service<ColorProfiles, LittleCms>("lcms"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
