// Reads and judges work on another thread, since a large file takes longer than a frame.
#pragma once

#include "ellipse/raster/span.hpp"
#include "lesson/check/report.hpp"

#include <filesystem>
#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ellipse::ui {

struct Judged {
    checker::Verdict verdict;
    std::vector<checker::Remark> remarks;
    Rect extent{}; // of the marks
};

class Judging {
public:
    /// It throws an exception whose text is for the user, if the work cannot be read.
    using Reader = std::function<checker::Work()>;

    /// Forgets the present work, and reads the next at `update`. An empty reader gives none.
    void replace(Reader reader);

    /// Once a frame. Only one judgement runs at a time, and the latest task follows it. Returns
    /// whether `judged` is new.
    bool update(const checker::Task& task);

    [[nodiscard]] bool has_work() const { return static_cast<bool>(reader_); }
    [[nodiscard]] bool busy() const { return has_work() && (running_.valid() || !task_); }
    /// While it is busy, this may be for an earlier task.
    [[nodiscard]] const std::optional<Judged>& judged() const { return judged_; }
    /// Why there is no verdict; otherwise empty.
    [[nodiscard]] const std::string& refusal() const { return refusal_; }

private:
    struct Outcome {
        std::shared_ptr<const checker::Work> work;
        Judged judged;
    };

    void start(const checker::Task& task);

    Reader reader_;
    std::shared_ptr<const checker::Work> work_;
    std::optional<checker::Task> task_; // the last that was started for this work
    std::future<Outcome> running_;
    std::optional<Judged> judged_;
    std::string refusal_;
};

[[nodiscard]] Judging::Reader text_reader(std::string text);
[[nodiscard]] Judging::Reader file_reader(std::filesystem::path file);

} // namespace ellipse::ui
