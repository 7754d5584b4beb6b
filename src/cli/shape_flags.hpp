// The flags that describe a shape, which several commands share, and warnings of those that cannot
// be what their author meant.
#pragma once

#include "cli/command.hpp"
#include "lab/settings.hpp"

#include <string_view>

namespace ellipse::cli {

[[nodiscard]] OptionGroup shape_options();

/// Reads SHAPE and the colours. Without a size, the default one is used or else it is an error.
[[nodiscard]] lab::Settings settings_from(const Flags& flags, bool needs_size);

[[nodiscard]] std::optional<Rect> clip_from(const Flags& flags);

/// Warns of each flag of SHAPE that the others leave without effect, and of an empty arc.
/// `colorless` names the result if it shows no colours, as in "the text format".
void warn_of_idle_flags(const Flags& flags, const Figure& figure, std::string_view colorless = {});

/// Says why a picture came out empty, unless `warn_of_idle_flags` has.
void warn_of_empty_picture(const Shape& shape, std::string_view why);

} // namespace ellipse::cli
