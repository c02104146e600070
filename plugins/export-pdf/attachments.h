#pragma once

#include "metadata.h"

namespace quoin::plugins::pdf {

/// The entries that make a file's attachments known; empty if there are none.
struct AttachmentEntries {
  std::string for_names;
  std::string for_catalog;
};

AttachmentEntries add_attachments(Engine& engine, File& file, Standards& standards,
                                  const Metadata& metadata);

} // namespace quoin::plugins::pdf
