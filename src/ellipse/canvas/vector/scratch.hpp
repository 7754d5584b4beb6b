// Uninitialised memory for the tables of one shape: on the stack while they are small.
#pragma once

#include "ellipse/raster/span.hpp"

#include <hwy/base.h>

#include <array>
#include <cstddef>
#include <cstdint>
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
    using Allocation =
        std::unique_ptr<std::byte[]>; // NOLINT(*-avoid-c-arrays): a vector would zero it

    HWY_NOINLINE std::byte* take_far(std::size_t bytes) {
        const std::size_t slack = HWY_IS_ASAN ? 0 : line;
        std::byte* const first = far_.emplace_back(Allocation(new std::byte[bytes + slack])).get();
        return first + (slack == 0 ? 0 : line - reinterpret_cast<std::uintptr_t>(first) % line);
    }

    static constexpr std::size_t line = 64;
    alignas(line) std::array<std::byte, 768 * line> near_;
    std::size_t used_ = 0;
    std::vector<Allocation> far_;
};

/// The most 32-bit lanes that any kernel uses, which is a cache line.
inline constexpr int max_lanes = 16;

/// An entry for each of a range of grid lines, which may be negative, and room to load or store a
/// whole vector off either end.
template <class T>
class LineTable {
public:
    LineTable() = default;
    LineTable(Scratch& scratch, Range indices)
        : entries_(scratch.take<T>(indices.last - indices.first + 2 * max_lanes)),
          first_(indices.first - max_lanes) {}

    [[nodiscard]] T* at(int i) const { return entries_ + (std::ptrdiff_t{i} - first_); }
    [[nodiscard]] T& operator[](int i) const { return *at(i); }

private:
    T* entries_ = nullptr;
    std::ptrdiff_t first_ = 0;
};

} // namespace ellipse::detail
