// Searches of a whole list, which libc++ 14 lacks.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

namespace ellipse::lesson {

template <class List, class Item>
[[nodiscard]] bool contains(const List& list, const Item& item) {
    return std::find(list.begin(), list.end(), item) != list.end();
}

/// Appends the item unless the list has it, and says whether it did.
template <class Item>
bool add_once(std::vector<Item>& list, Item item) {
    const bool is_new = !contains(list, item);
    if (is_new) {
        list.push_back(std::move(item));
    }
    return is_new;
}

} // namespace ellipse::lesson
