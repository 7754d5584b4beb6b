#include "ui/check/judging.hpp"

#include "platform/input_file.hpp"
#include "ui/check/marks.hpp"

#include <chrono>
#include <stdexcept>
#include <utility>

namespace ellipse::ui {

void Judging::replace(Reader reader) {
    reader_ = std::move(reader);
    work_.reset();
    task_.reset();
    judged_.reset();
    refusal_.clear();
}

bool Judging::update(const checker::Task& task) {
    const auto has_ended = [&](int wait_ms) {
        return running_.valid() &&
               running_.wait_for(std::chrono::milliseconds(wait_ms)) == std::future_status::ready;
    };
    if (!task_ && has_ended(0)) {
        running_ = {}; // it was for work that has been replaced
    }
    const bool starts = has_work() && !running_.valid() && task_ != task && refusal_.empty();
    if (starts) {
        start(task);
    }
    // Most work takes less than this, so that its verdict comes in the same frame.
    if (!task_ || !has_ended(starts ? 10 : 0)) {
        return false;
    }
    try {
        Outcome outcome = running_.get();
        work_ = std::move(outcome.work);
        judged_ = std::move(outcome.judged);
    } catch (const std::exception& error) {
        judged_.reset();
        refusal_ = error.what();
        return false;
    }
    if (task_ != task) {
        start(task);
    }
    return true;
}

void Judging::start(const checker::Task& task) {
    task_ = task;
    running_ = std::async(std::launch::async, [reader = reader_, known = work_, task] {
        Outcome outcome{known ? known : std::make_shared<const checker::Work>(reader()), {}};
        outcome.judged.verdict = checker::judge(*outcome.work, task);
        outcome.judged.remarks = checker::remarks_on(outcome.judged.verdict);
        outcome.judged.extent = extent_of(outcome.judged.verdict);
        return outcome;
    });
}

Judging::Reader text_reader(std::string text) {
    return [shared = std::make_shared<const std::string>(std::move(text))] {
        return checker::read_work(text::DecodedText::chunks_of(*shared));
    };
}

Judging::Reader file_reader(std::filesystem::path file) {
    return [file = std::move(file)] {
        // A pipe could keep the thread waiting, and the window could then never close.
        if (std::error_code ignored; std::filesystem::is_other(file, ignored)) {
            throw std::runtime_error("it is not an ordinary file");
        }
        platform::InputFile input(file);
        return checker::read_work([&] { return input.read(); });
    };
}

} // namespace ellipse::ui
