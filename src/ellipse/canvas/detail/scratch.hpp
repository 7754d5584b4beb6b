// Uninitialised memory for the tables of one shape: on the stack while they are small.
#pragma once

#include <hwy/base.h>

#include <array>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace ellipse::detail {

class Scratch {
public:
    /// Valid for as long as this object.
    template <class T>
    requires std::is_trivially_destructible_v<T>
    [[nodiscard]] T* take(std::ptrdiff_t count) {
        const std::size_t bytes = static_cast<std::size_t>(count) * sizeof(T);
        // With a block for each table, AddressSanitizer sees past the end of every one.
        if (HWY_IS_ASAN || bytes > near_.size() - used_) {
            return reinterpret_cast<T*>(take_far(bytes));
        }
        std::byte* const first = near_.data() + used_;
        used_ += (bytes + line - 1) / line * line;
        return reinterpret_cast<T*>(first);
    }

private:
    using Block = std::unique_ptr<std::byte[]>; // NOLINT(*-avoid-c-arrays): a vector would zero it

    HWY_NOINLINE std::byte* take_far(std::size_t bytes) {
        return far_.emplace_back(Block(new std::byte[bytes])).get();
    }

    static constexpr std::size_t line = 64;
    alignas(line) std::array<std::byte, 768 * line> near_;
    std::size_t used_ = 0;
    std::vector<Block> far_;
};

/// Entries for the indices of a run, which may be negative, and room to load or store a whole
/// vector off either end.
template <class T>
class Table {
public:
    static constexpr int padding = 16;

    Table(Scratch& scratch, int first, int last)
        : entries_(scratch.take<T>(last - first + 2 * padding)), first_(first - padding) {}

    [[nodiscard]] T* at(int i) const { return entries_ + (std::ptrdiff_t{i} - first_); }
    [[nodiscard]] T& operator[](int i) const { return *at(i); }

private:
    T* entries_;
    std::ptrdiff_t first_;
};

} // namespace ellipse::detail
