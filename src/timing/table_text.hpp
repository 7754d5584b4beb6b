// Text as spreadsheets save it: its encodings, separators, quotes and numbers.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::timing {

/// UTF-8 or UTF-16, with or without a byte-order mark, as 8-bit text with \n line ends. Only ASCII
/// carries meaning, so other UTF-16 characters become ?. Throws std::runtime_error for binary data.
[[nodiscard]] std::string decode(std::string_view bytes);

/// Unquoted and trimmed.
[[nodiscard]] std::vector<std::string> split_cells(std::string_view line, char separator);

/// A finite number with a decimal point or a decimal comma.
[[nodiscard]] std::optional<double> number_in(std::string cell);

[[nodiscard]] std::string lower_case(std::string text);

/// Short, and safe to print.
[[nodiscard]] std::string printable(std::string_view text);

} // namespace ellipse::timing
