#include "platform/file.hpp"
#include "text/strings.hpp"
#include "timing/reader.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/timing/pages.hpp"

#include <algorithm>
#include <chrono>
#include <functional>
#include <utility>

namespace ellipse::ui {
namespace {

namespace fs = std::filesystem;

timing::Summary read_summary(const fs::path& file) {
    timing::Summary summary(timing::read_recording(file));
    summary.name = platform::utf8(file.filename());
    return summary;
}

/// The newest few files in the working folder that look like recordings, newest first.
std::vector<fs::path> recordings_nearby() {
    constexpr std::size_t most_listed = 12;
    constexpr std::size_t most_tried = 100;
    std::vector<std::pair<fs::file_time_type, fs::path>> files;
    std::error_code error;
    for (fs::directory_iterator entry(".", error); entry != fs::directory_iterator();
         entry.increment(error)) {
        const std::string extension = text::lower_case(platform::utf8(entry->path().extension()));
        if (extension == ".csv" || extension == ".json") {
            files.emplace_back(entry->last_write_time(error), entry->path().filename());
        }
    }
    std::sort(files.begin(), files.end(), std::greater<>());
    std::vector<fs::path> found;
    for (std::size_t i = 0; i < std::min(files.size(), most_tried) && found.size() < most_listed;
         ++i) {
        if (timing::resembles_recording(files[i].second)) {
            found.push_back(files[i].second);
        }
    }
    return found;
}

} // namespace

Baseline::Baseline(const std::optional<std::string>& first_file) {
    if (first_file) {
        file = platform::path_from(*first_file);
        run = read_summary(file);
    }
}

void Baseline::open(const fs::path& path, lab::Notices& notices) {
    std::error_code ignored;
    if (opening()) {
        notices.complain("Wait until " + platform::utf8(being_read_.filename()) +
                         " has been read.");
    } else if (is_other(status(path, ignored))) {
        // A pipe might never end, and the window could then not be closed.
        notices.complain(platform::utf8(path) + " is not an ordinary file.");
    } else {
        being_read_ = path;
        reading_ = std::async(std::launch::async, read_summary, path);
    }
}

bool Baseline::finish_opening(lab::Notices& notices) {
    if (!opening() || reading_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return false;
    }
    try {
        run = std::exchange(reading_, {}).get();
        file = being_read_;
        notices.withdraw_complaint();
    } catch (const std::exception& error) {
        notices.complain(error.what());
    }
    return true;
}

void Baseline::show_files(lab::Notices& notices) {
    if (ImGui::IsWindowAppearing()) {
        nearby_ = recordings_nearby();
        typed_path_.clear();
    }
    note(nearby_.empty() ? "The working folder has none." : "In the working folder:");
    for (const fs::path& path : nearby_) {
        if (selectable(platform::utf8(path).c_str(), path == file)) {
            open(path, notices);
        }
    }
    note("Type a path, or drop a file on the window: ours, MangoHud's or PresentMon's.");
    live_field("path", typed_path_, -1);
    // On Enter, and not on a click elsewhere.
    if (ImGui::IsItemDeactivatedAfterEdit() && !ImGui::IsAnyMouseDown() && !typed_path_.empty()) {
        open(text::path_typed(typed_path_), notices);
        ImGui::CloseCurrentPopup();
    }
}

void Baseline::show_rows(lab::Notices& notices) {
    drop_down("Open", opening() ? "Reading…" : "Open a recording…", [&] { show_files(notices); });
    if (!run.empty()) {
        show_source(run);
        if (button("Forget the baseline", -1)) {
            run = timing::Summary();
            file.clear();
        }
    }
}

} // namespace ellipse::ui
