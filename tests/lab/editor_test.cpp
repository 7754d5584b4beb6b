#include "ellipse/raster/box.hpp"
#include "lab/edits.hpp"

#include "support/dice.hpp"
#include "support/picture.hpp"

namespace ellipse::test {
namespace {

using namespace lab;

/// Any of the edits, with values that are sometimes refused.
Edit any_edit(Dice& dice) {
    const Dimension dimension = dice.pick({Dimension::x, Dimension::y});
    const double number = dice.pick({dice.real(-2, 60), 0.5 * dice.whole(0, 90), 3e6, 1e9, 2e9});
    const bool on = dice.one_in(2);
    const Color color{static_cast<std::uint8_t>(dice.whole(0, 255))};
    return dice.pick<Edit>(
        {edit::load(presets[static_cast<std::size_t>(dice.whole(0, presets.size() - 1))]),
         edit::reset(),
         edit::radius(dimension, number),
         edit::radii(number, 7),
         edit::grow(dimension, dice.whole(-10, 10)),
         edit::centre(dimension, number),
         edit::box_size(dimension, dice.pick({1, 8, 33, 2'000'000'001})),
         edit::centre(number, -3.0),
         edit::centre_and_radii({2, number}, {number, 5}),
         edit::box_size(dice.whole(1, 40), dice.pick({1, 8, 2'000'000'001})),
         edit::lock_radii(on),
         edit::drag(static_cast<Handle>(dice.whole(0, 5)), {number, dice.real(-30, 30)},
                    {on, dice.one_in(3)}),
         edit::algorithm(static_cast<Algorithm>(dice.whole(0, 3))),
         edit::line(static_cast<Line>(dice.whole(0, 2))),
         edit::fill(on),
         edit::antialias(on),
         edit::width(number),
         edit::inside(on),
         edit::angle(dice.pick({number, 90.0, 0.0})),
         edit::arc(on ? std::optional(dice.arc()) : std::nullopt),
         edit::color(color),
         edit::fill_color(color),
         edit::background(color),
         edit::stress(dice.whole(0, 9)),
         edit::threads(dice.whole(1, 3)),
         edit::seed(dice.whole(0, 9))});
}

TEST_CASE("any run of edits stays drawable, is undone to the start, and is redone to the end") {
    Dice dice(70);
    for (int run = 0; run < 200; ++run) {
        Notices notices;
        const Settings start{{dice.shape(40)}};
        Editor editor(start, notices);
        for (int i = 0; i < 40; ++i) {
            if (dice.one_in(2)) {
                editor.end_gesture();
            }
            if (dice.one_in(8)) {
                dice.one_in(3) ? editor.redo() : editor.undo();
            }
            editor.apply(any_edit(dice));
            const Settings& now = editor.settings();
            REQUIRE(!check(drawable(now).figure.shape));
            REQUIRE((!now.box || fit_to_box(now.figure.shape, *now.box) == now.figure.shape));
        }
        const Settings end = editor.settings();
        int steps = 0;
        for (; !editor.undoable().empty(); ++steps) {
            editor.undo();
        }
        REQUIRE(editor.settings() == start);
        for (; steps > 0; --steps) {
            editor.redo();
        }
        REQUIRE(editor.settings() == end);
    }
}

TEST_CASE("a gesture is one edit, and one that ends where it began is none") {
    Notices notices;
    Editor editor({}, notices);
    for (const double radius : {25, 26, 24}) {
        editor.apply(edit::radius(Dimension::x, radius));
    }
    CHECK(editor.undoable().empty());
    for (const double radius : {25, 26, 27}) {
        editor.apply(edit::radius(Dimension::x, radius));
    }
    editor.end_gesture();
    editor.apply(edit::radius(Dimension::x, 28));
    editor.undo();
    CHECK(editor.settings().figure.shape.ellipse.rx == 27);
    editor.undo();
    CHECK(editor.settings() == Settings{});
    CHECK(editor.redoable() == "rx");
}

TEST_CASE("a refused edit changes nothing and says why") {
    Notices notices;
    Editor editor({}, notices);
    editor.apply(edit::radius(Dimension::x, -3));
    CHECK(editor.settings() == Settings{});
    CHECK(editor.undoable().empty());
    CHECK(notices.latest().value_or(Notice{}).text == "rx must be from 0 to 1000000000");
    editor.apply(edit::radius(Dimension::x, 3));
    CHECK(!notices.latest());
}

TEST_CASE("a box follows whole-pixel edits, and is forgotten at a fractional one") {
    Notices notices;
    Editor editor({}, notices);
    CHECK(box_of(editor.settings()) == Rect{-24, -15, 25, 16});
    editor.apply(edit::box_size(Dimension::x, 32));
    editor.apply(edit::box_size(Dimension::y, 20));
    CHECK(editor.settings().box == Rect{-16, -10, 16, 10});
    editor.apply(edit::grow(Dimension::x, 2));
    editor.apply(edit::centre(Dimension::y, 9.5));
    CHECK(editor.settings().box == Rect{-18, 0, 18, 20});
    editor.apply(edit::lock_radii(true));
    CHECK(editor.settings().box == Rect{-18, -8, 18, 28});
    editor.apply(edit::radius(Dimension::x, 7.25));
    CHECK(!editor.settings().box);
    CHECK(editor.settings().figure.shape.ellipse == Ellipse{-0.5, 9.5, 7.25, 7.25});
}

} // namespace
} // namespace ellipse::test
