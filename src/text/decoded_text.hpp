// Bytes as text, a line at a time: UTF-8 or UTF-16, with or without a byte-order mark, and any
// line ends, come out as UTF-8 with \n. Other 8-bit encodings pass through as they are.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <streambuf>
#include <string>
#include <string_view>

namespace ellipse::text {

inline constexpr std::size_t megabyte = std::size_t{1} << 20;

/// Reading throws std::runtime_error at binary data, and once the allowance is used up.
class DecodedText : public std::streambuf {
public:
    static constexpr std::size_t chunk_size = std::size_t{1} << 16;

    /// Gives chunk_size bytes each time, then the rest, then nothing.
    using Source = std::function<std::string_view()>;

    /// A source of bytes in memory, which must outlive it.
    [[nodiscard]] static Source chunks_of(std::string_view bytes);

    /// `when_used_up` is the cause that is given once more than `allowance` bytes have come, or a
    /// line is too long.
    DecodedText(Source source, std::size_t allowance, std::string when_used_up);

    /// Lets about this many more bytes be read. A reader can renew it at each record, so that a
    /// huge or endless file of something else is refused early.
    void allow(std::size_t bytes) { allowance_ = bytes; }

    /// The first character that is not white space. Only the blank lines before it are consumed.
    [[nodiscard]] std::optional<char> first_visible();

    /// With its \n if it has one; empty at the end of the text. A line over `longest` bytes is
    /// refused.
    [[nodiscard]] std::string next_line(std::size_t longest = megabyte);

    /// The line of the last character read.
    [[nodiscard]] std::size_t line() const { return line_; }

    [[nodiscard]] bool ended() const { return ended_; }

    [[noreturn]] void fail(std::string_view cause) const;

private:
    enum class Encoding { unknown, narrow, utf16_little, utf16_big };

    int_type underflow() override;
    void read_chunk();
    void put_utf16(char32_t unit);
    void put(char32_t c);

    Source source_;
    std::size_t allowance_;
    std::string when_used_up_;
    Encoding encoding_ = Encoding::unknown;
    std::string_view bytes_; // what is left of the chunk
    std::string piece_;      // a line, or as much of it as the chunk has
    std::size_t line_ = 1;
    char32_t last_ = 0;           // as it was in the file
    char32_t high_surrogate_ = 0; // while its other half is awaited
    bool in_padding_ = false;
    bool ended_ = false;
};

} // namespace ellipse::text
