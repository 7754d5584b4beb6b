#include "text/decoded_text.hpp"

#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

namespace ellipse::text {

DecodedText::Source DecodedText::chunks_of(std::string_view bytes) {
    return [bytes]() mutable {
        const std::string_view chunk = bytes.substr(0, chunk_size);
        bytes.remove_prefix(chunk.size());
        return chunk;
    };
}

DecodedText::DecodedText(Source source, std::size_t allowance, std::string when_used_up)
    : source_(std::move(source)), allowance_(allowance), when_used_up_(std::move(when_used_up)) {}

std::optional<char> DecodedText::first_visible() {
    while (underflow() != traits_type::eof()) {
        if (const std::size_t at = piece_.find_first_not_of(" \t\n"); at != std::string::npos) {
            return piece_[at];
        }
    }
    return std::nullopt;
}

std::string DecodedText::next_line(std::size_t longest) {
    std::string text;
    while (!text.ends_with('\n') && sgetc() != traits_type::eof()) {
        text.append(gptr(), egptr());
        setg(nullptr, nullptr, nullptr);
        if (text.size() > longest) {
            fail(when_used_up_);
        }
    }
    return text;
}

void DecodedText::fail(std::string_view cause) const {
    throw std::runtime_error(fmt::format("line {}: {}", line_, cause));
}

DecodedText::int_type DecodedText::underflow() {
    piece_.clear();
    while (!ended_ && (piece_.empty() || (piece_.back() != '\n' && !bytes_.empty()))) {
        const std::size_t width = encoding_ == Encoding::narrow ? 1 : 2;
        if (bytes_.size() < width) {
            read_chunk();
            continue;
        }
        const char32_t first = static_cast<unsigned char>(bytes_[0]);
        const char32_t last = static_cast<unsigned char>(bytes_[width - 1]);
        bytes_.remove_prefix(width);
        if (encoding_ == Encoding::narrow) {
            put(first);
        } else {
            put_utf16(encoding_ == Encoding::utf16_big ? 256 * first + last : first + 256 * last);
        }
    }
    setg(piece_.data(), piece_.data(), piece_.data() + piece_.size());
    return piece_.empty() ? traits_type::eof() : traits_type::to_int_type(piece_.front());
}

void DecodedText::read_chunk() {
    bytes_ = source_();
    if (bytes_.size() > allowance_) {
        fail(when_used_up_);
    }
    allowance_ -= bytes_.size();
    ended_ = bytes_.empty();
    if (encoding_ != Encoding::unknown) {
        return;
    }
    for (const auto& [mark, encoding] :
         {std::pair<std::string_view, Encoding>{"\xef\xbb\xbf", Encoding::narrow},
          {"\xff\xfe", Encoding::utf16_little},
          {"\xfe\xff", Encoding::utf16_big}}) {
        if (bytes_.starts_with(mark)) {
            bytes_.remove_prefix(mark.size());
            encoding_ = encoding;
            return;
        }
    }
    // Without a mark, UTF-16 shows in the zero byte that each ASCII character has.
    const std::size_t size = bytes_.find_last_not_of('\0') + 1;
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < size; ++i) {
        zeros[i % 2] += bytes_[i] == '\0' ? 1U : 0U;
    }
    encoding_ = std::max(zeros[0], zeros[1]) <= size / 4 ? Encoding::narrow
                : zeros[0] > zeros[1]                    ? Encoding::utf16_big
                                                         : Encoding::utf16_little;
}

void DecodedText::put_utf16(char32_t unit) {
    const bool is_high = unit >> 10 == 0xd800 >> 10;
    const bool is_low = unit >> 10 == 0xdc00 >> 10;
    const char32_t high = std::exchange(high_surrogate_, is_high ? unit : 0);
    if (high != 0) {
        put(is_low ? 0x10000 + ((high & 0x3ffU) << 10 | (unit & 0x3ffU)) : replacement_character);
    }
    if (!is_high && !(is_low && high != 0)) {
        put(is_low ? replacement_character : unit);
    }
}

void DecodedText::put(char32_t c) {
    // A crash can leave zeros at the end, and DOS tools a Ctrl+Z.
    if (c == '\0' || c == '\x1a') {
        in_padding_ = true;
        return;
    }
    const char32_t before = std::exchange(last_, c);
    const bool ends_crlf = before == '\r' && c == '\n';
    line_ += (before == '\r' || before == '\n') && !ends_crlf ? 1U : 0U;
    if (in_padding_) {
        fail("this is not text; from a spreadsheet, save it as CSV");
    }
    if (c > 0x7f && encoding_ != Encoding::narrow) {
        append_character(piece_, c);
    } else if (!ends_crlf) {
        piece_ += c == '\r' ? '\n' : static_cast<char>(c);
    }
}

} // namespace ellipse::text
