#include "ui/shell/session.hpp"

#include "ui/compare/compare_tab.hpp"
#include "ui/draw/draw_tab.hpp"
#include "ui/step/step_tab.hpp"
#include "ui/timing/timing_tab.hpp"

#include <array>

namespace ellipse::ui {

std::span<const TabKind> tab_kinds() {
    static const std::array kinds{draw_tab(), step_tab(), compare_tab(), timing_tab()};
    return kinds;
}

} // namespace ellipse::ui
