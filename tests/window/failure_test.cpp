#include "timing/reader.hpp"
#include "ui/kit/imgui_version.hpp"

#include "support/any_edit.hpp"
#include "support/picture.hpp"
#include "window/driver.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <stdexcept>

namespace ellipse::test {
namespace {

/// Throws from whichever of its functions is named.
class FailingTab : public ui::Tab {
public:
    using Tab::Tab;
    std::string fails_in;

    void advance(double /*seconds*/, bool /*on_show*/) override { fail("advance"); }
    bool on_key(const gl::KeyPress& /*press*/) override {
        fail("key");
        return false;
    }
    /// From deep within things that ImGui expects to be ended.
    void panel() override {
        ImGui::BeginDisabled();
        ImGui::PushID(1);
        ImGui::BeginChild("child", {100, 100});
        ui::imgui::push_font(ui::Font::bold);
        ImGui::BeginGroup();
        const bool table = ImGui::BeginTable("table", 2);
        fail("panel");
        if (table) {
            ImGui::EndTable();
        }
        ImGui::EndGroup();
        ImGui::PopFont();
        ImGui::EndChild();
        ImGui::PopID();
        ImGui::EndDisabled();
    }
    [[nodiscard]] ui::Scene scene() const override {
        fail("scene");
        return ui::picture_scene(workspace_);
    }
    void overlay(const ui::Sheet& /*sheet*/) override { fail("overlay"); }
    void paint(const Canvas& /*canvas*/, const ui::Scene& /*scene*/) const override {
        fail("paint");
    }

private:
    void fail(const std::string& where) const {
        if (where == fails_in) {
            throw std::logic_error("no " + where);
        }
    }
};

FailingTab& replace_first_tab(Driver& lab) {
    auto tab = std::make_unique<FailingTab>(lab.workspace());
    FailingTab& failing = *tab;
    const_cast<std::unique_ptr<ui::Tab>&>(lab.session().tabs().front()) = std::move(tab);
    return failing;
}

std::filesystem::path recording_in(const Scratch& folder) {
    for (const auto& entry : std::filesystem::directory_iterator(folder / "")) {
        if (entry.path().extension() == ".csv") {
            return entry.path();
        }
    }
    throw std::runtime_error("there is no recording");
}

TEST_CASE("a failure anywhere in a frame is told, and the picture and the recording survive it") {
    Driver lab("--rx 20 --ry 10", {800, 600});
    lab.app().set_strict(false);
    FailingTab& tab = replace_first_tab(lab);
    lab.key("r Right");
    CHECK(!lab.app().has_failed());

    int frames = 0;
    for (const std::string where : {"advance", "panel", "scene", "overlay", "paint", "key"}) {
        INFO(where);
        tab.fails_in = where;
        lab.key("x");
        frames += 3;
        CHECK(lab.shows("no " + where));
        CHECK(lab.has("Timing")); // the header is there, to leave the tab by
    }
    CHECK(lab.app().has_failed());

    tab.fails_in = "";
    lab.key("r");
    CHECK(!lab.shows("could not be shown"));
    CHECK(std::ssize(timing::read_recording(recording_in(lab.folder())).frame_ms) >= frames);
    CHECK(lab.workspace().settings().figure.shape.ellipse.rx == 21);
    lab.key("ctrl+z");
    CHECK(lab.workspace().settings().figure.shape.ellipse.rx == 20);
}

TEST_CASE("an OpenGL error is told once, and the window goes on") {
    Driver lab("", {800, 600});
    lab.app().set_strict(false);
    const auto overlay_draws = [&] {
        constexpr GLenum legacy_lighting = 0x0b50;
        glEnable(legacy_lighting);
        lab.frames();
    };
    overlay_draws();
    CHECK(lab.shows("OpenGL reported error 0x0500"));
    lab.workspace().notices = {};
    overlay_draws();
    CHECK(!lab.shows("OpenGL"));
    CHECK(!lab.app().has_failed());
}

TEST_CASE("in the tests, a failure and an OpenGL error are fatal") {
    {
        Driver lab("", {800, 600});
        replace_first_tab(lab).fails_in = "panel";
        CHECK_THROWS_WITH(lab.frames(), "no panel");
    }
    Driver lab("", {800, 600});
    glEnable(0);
    CHECK_THROWS_AS(lab.frames(), std::runtime_error);
}

TEST_CASE("shapes that are legal only as they stand can be animated and stressed") {
    for (const char* flags :
         {"--rx 20 --ry 10 --angle 90 --line clean --stress 20",
          "--radius 20 --angle 30 --line clean --animate", "--radius 2e6 --angle 30 --animate"}) {
        Driver lab(flags, {800, 600});
        lab.workspace().seconds = 1;
        CHECK_NOTHROW(lab.frames());
    }
}

TEST_CASE("no frame fails under random edits, with animation, stress and comparisons on") {
    Dice dice(232);
    Driver lab("--animate", {800, 600});
    ui::Workspace& workspace = lab.workspace();
    const auto edit_at_random = [&](int count) {
        for (int i = 0; i < count; ++i) {
            workspace.editor.apply(any_edit(dice));
            // These two make a shape that is legal only as it stands.
            workspace.editor.apply(dice.one_in(3)
                                       ? lab::edit::lock_radii(dice.one_in(2))
                                       : lab::edit::line(dice.pick({Line::clean, Line::joined})));
            workspace.editor.apply(lab::edit::stress(dice.one_in(3) ? 5 : 0));
            workspace.seconds += dice.real(0, 3);
            INFO(fmt::to_string(fmt::join(lab.session().flags(), " ")));
            REQUIRE_NOTHROW(lab.frames(1));
        }
    };
    for (const ui::TabKind& kind : ui::tab_kinds()) {
        workspace.tab = kind.name;
        edit_at_random(60);
    }
    workspace.tab = "compare";
    for (const char* against : {"Pixel error", "Against exact"}) {
        lab.frames();
        lab.click(against);
        edit_at_random(40);
    }

    // Each comparison derives its two sides from the picture as it then is.
    workspace.tab = "timing";
    lab.frames();
    lab.click("A against B");
    for (int round = 0; round < 3; ++round) {
        for (const char* comparison : {"Textbook against exact", "Direct against pixel buffer"}) {
            edit_at_random(5);
            workspace.editor.apply(lab::edit::stress(5));
            lab.frames();
            lab.click(comparison);
            REQUIRE(lab.has("Stop comparing"));
            edit_at_random(5);
            lab.key("Escape");
        }
    }
}

} // namespace
} // namespace ellipse::test
