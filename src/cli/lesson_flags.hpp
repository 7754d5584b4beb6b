// The flags that choose a walk to follow step by step, which trace, check and render --step share.
#pragma once

#include "cli/command.hpp"
#include "lesson/check/alignment.hpp"
#include "platform/file.hpp"

namespace ellipse::cli {

/// The radii, with the centre and the walk if they are given. What a walk cannot take is refused by
/// name.
[[nodiscard]] checker::Task task_from(const Flags& flags);

/// What `render --step K` writes to `file`. Flags that a figure has no use for are refused.
[[nodiscard]] platform::Content step_figure_from(const Flags& flags, const std::string& file);

} // namespace ellipse::cli
