// The ways in which a recipe is changed: by a sound variant, by a student's mistake, or by a click
// on the code. A program is one of the right walks with a list of these.
#pragma once

#include "lesson/recipe.hpp"

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::lesson {

struct Change {
    enum class Kind : std::uint8_t {
        variant,  ///< the program is still right
        form,     ///< a variant that keeps p at another scale, and so comes before all others
        mistake,  ///< in the arithmetic or the loops
        omission, ///< in the plotting
        excerpt,  ///< only a part of the picture is shown, which is no mistake
    };

    /// For --change, such as late-test or diagonal-1:3:sign.
    std::string id;
    Kind kind = Kind::mistake;
    /// How unlikely it is in a real program, roughly in bits.
    int cost = 0;
    /// The familiar mistake that it is, or is one way of making; empty if it has no name.
    std::string_view cause{};
    /// What the program does. {} stands for the terms that it changes.
    std::string what{};
    /// Empty where the right line says it all.
    std::string_view mend{};
    /// It leaves alone a recipe that has no room for it. Only an omission or an excerpt reads the
    /// images, which are those left out.
    std::function<void(Recipe&, Images)> make{};

    /// Fills in `what`. The recipe is the one before the change.
    [[nodiscard]] std::string in_words(const Recipe& right) const;
};

/// In the order in which they are made.
[[nodiscard]] std::span<const Change> all_changes();

struct ChangeMade {
    const Change* change;
    Images images = all_images;

    friend bool operator==(const ChangeMade&, const ChangeMade&) = default;
};

using Changes = std::vector<ChangeMade>;

/// By its id, or by the name of its cause. Throws std::invalid_argument if there is none.
[[nodiscard]] ChangeMade change_named(std::string_view name, Images images = all_images);

/// The recipe after one change.
[[nodiscard]] inline Recipe changed_by(Recipe recipe, ChangeMade made) {
    made.change->make(recipe, made.images);
    return recipe;
}

/// They are made in the order of `all_changes`.
[[nodiscard]] Recipe recipe_with(Algorithm walk, Changes changes);

/// The value of --change, and back: names with commas between them.
[[nodiscard]] std::string names_of(const Changes& changes);
[[nodiscard]] Changes parse_changes(std::string_view names);

} // namespace ellipse::lesson
