// Compare: a shape's pixels against the true curve, or an algorithm's against the exact rule's.
#pragma once

#include "ui/tab/tab.hpp"

namespace ellipse::ui {

[[nodiscard]] TabKind compare_tab();

} // namespace ellipse::ui
