
#include "lab/edits.hpp"
#include "support/picture.hpp"
#include "window/driver.hpp"

namespace ellipse::test {
namespace {

void check_layout(Driver& lab, const std::string& view) {
    lab.frames(2);
    const glm::ivec2 size = lab.app().window().size();
    INFO(view, " in ", lab.workspace().tab, " at ", size.x, "x", size.y);
    CHECK(lab.layout_faults() == "");
}

TEST_CASE("the layout check sees text that is covered or cut off") {
    const ui::Box screen{{0, 0}, {100, 100}};
    const auto text = [&](const char* words, ui::Box box) {
        return ui::Item{"", words, box, box, screen, {}};
    };
    const ui::Item handle{"rx handle", "", {{15, 0}, {25, 10}}, {}, screen, {}};
    CHECK(layout_faults({text("a", {{0, 0}, {20, 10}}), text("b", {{20, 0}, {40, 10}})}) == "");
    CHECK(layout_faults({text("a", {{0, 0}, {20, 10}}), handle}) ==
          "\"a\" overlaps \"rx handle\"\n");
    CHECK(layout_faults({text("a", {{90, 0}, {110, 10}})}) == "\"a\" is cut off\n");
    CHECK(layout_faults({{"b", "b", {{0, 0}, {10, 10}}, {{0, 0}, {20, 10}}, screen, {}}}) ==
          "\"b\" is cut off\n");
}

TEST_CASE("no text overlaps or is cut off, in any tab, preset or overlay, at any usual size") {
    const ui::Overlays all{true, true, true, true, true, true};
    const ui::Overlays none{false, false, false, false, false, false, false};
    for (const glm::ivec2 size : screen_sizes) {
        Driver lab("", size);
        ui::Workspace& workspace = lab.workspace();
        for (const ui::TabKind& kind : ui::tab_kinds()) {
            lab.click(kind.title);
            for (const lab::Preset& preset : lab::presets) {
                workspace.editor.apply(lab::edit::load(preset));
                workspace.camera.fit();
                for (const ui::Overlays& overlays : {all, none, ui::Overlays{}}) {
                    workspace.overlays = overlays;
                    check_layout(lab, preset.name);
                }
            }
        }
    }
}

TEST_CASE("nor in the dialogs, under a notice, under stress or when presenting") {
    for (const glm::ivec2 size : screen_sizes) {
        for (const char* flags :
             {"--rx 30.25 --ry 12 --angle 25 --width 4 --arc 10,300 --antialias --show runs,foci",
              "--stress 200 --present"}) {
            Driver lab(flags, size);
            for (const ui::TabKind& kind : ui::tab_kinds()) {
                lab.move_to({3, 3}); // which brings the header back
                lab.click(kind.title);
                if (lab.has("Controls") && !lab.control("Controls").chosen) {
                    lab.click("Controls");
                }
                lab.key("ctrl+c");
                check_layout(lab, std::string("a notice, with ") + flags);
                for (const char* dialog : {"question", "e"}) {
                    lab.key(dialog);
                    check_layout(lab, std::string("the dialog of key ") + dialog);
                    lab.key("Escape");
                }
            }
        }
    }
}

TEST_CASE("each ruler has its 0, and ends in the name of its own values") {
    Driver lab;
    const auto places = [&](const char* words) {
        std::vector<glm::dvec2> found;
        for (const ui::Item& item : lab.inventory()) {
            if (item.label.empty() && item.text == words) {
                found.push_back(item.box.centre());
            }
        }
        return found;
    };
    const std::vector<glm::dvec2> zeros = places("0");
    REQUIRE(zeros.size() == 2);
    CHECK(std::abs(zeros[0].x - lab.place_of({0, 0}).x) <= 1);
    CHECK(std::abs(zeros[1].y - lab.place_of({0, 0}).y) <= 1);
    CHECK(places("x →").at(0).y == zeros[0].y);
    CHECK(std::abs(places("y ↓").at(0).x - zeros[1].x) < 12);
}

} // namespace
} // namespace ellipse::test
