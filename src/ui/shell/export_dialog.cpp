#include "ui/shell/export_dialog.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/picture.hpp"
#include "platform/file.hpp"
#include "text/strings.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/imgui_version.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/scene.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

namespace ellipse::ui {
namespace {

namespace fs = std::filesystem;

/// The format whose extension the file has, or else `otherwise`.
std::size_t format_named(const ExportSource& source, const std::string& file,
                         std::size_t otherwise) {
    const std::string name = text::lower_case(file);
    for (std::size_t i = 0; i < source.formats().size(); ++i) {
        if (name.ends_with(source.formats()[i].extension)) {
            return i;
        }
    }
    return otherwise;
}

/// The scene's picture, as `render` would write it.
class PictureExport : public ExportSource {
public:
    /// It exports whatever `scene` holds at the time.
    PictureExport(Workspace& workspace, const Scene& scene)
        : workspace_(workspace), scene_(scene) {}

    [[nodiscard]] const char* title() const override { return "Export the picture"; }
    [[nodiscard]] const char* usual_file() const override { return "ellipse.png"; }

    [[nodiscard]] std::span<const ExportFormat> formats() const override {
        // In the order of output::Format.
        static constexpr std::array<ExportFormat, 5> all{{
            {"Text", ".txt", "Rows of # and . characters.", true},
            {"Points", ".points", "One x,y line for each pixel.", true},
            {"Runs", ".runs", "How many pixels to skip and to draw in each row.", true},
            {"PNG", ".png", "The pixels alone, as an image.", false},
            {"SVG", ".svg", "The pixels with the true curve over them, for slides.", true},
        }};
        return all;
    }

    void options(std::size_t format) override {
        if (ImGui::IsWindowAppearing()) {
            transparent_ = scene_.settings.background.a == 0;
        }
        const auto chosen = static_cast<output::Format>(format);
        ImGui::BeginDisabled(chosen != output::Format::png);
        integer_row(workspace_.notices, "Scale", "scale", scale_, {1, 32}, output::max_scale);
        ImGui::EndDisabled();
        ImGui::BeginDisabled(chosen < output::Format::png);
        checkbox("Transparent background", transparent_);
        ImGui::EndDisabled();
        column(1, 2);
        checkbox("Only what is in view", only_view_);
        paragraph(chosen == output::Format::points ? "Points have no size of their own."
                                                   : size_in_words(chosen));
        if (scene_.stressing()) {
            paragraph("This exports the single shape, and not the stress ellipses now on show.",
                      theme::danger);
        }
    }

    [[nodiscard]] platform::Content content(std::size_t format) const override {
        output::Picture picture{
            scene_.settings.figure, {0, 0, 0, 0}, static_cast<output::Format>(format)};
        if (!transparent_) {
            picture.background =
                scene_.settings.background.a == 0 ? theme::white : scene_.settings.background;
        }
        if (only_view_) {
            picture.clip = workspace_.camera.view().visible_pixels();
        }
        if (picture.format == output::Format::png) {
            picture.scale = scale_;
        }
        return [picture](const platform::Write& write) {
            try {
                output::prepare(picture)(write);
            } catch (const output::NeedsClip& error) {
                throw std::invalid_argument(
                    error.with_advice({"export only what is in view",
                                       "export only what is in view, or lower the scale",
                                       "export what is in view to get an empty image"}));
            }
        };
    }

private:
    std::string size_in_words(output::Format format) {
        if (measured_ != scene_.shape()) {
            measured_ = scene_.shape();
            covered_ = analytic::footprint(scene_.shape()).box;
        }
        const Rect area = only_view_ ? workspace_.camera.view().visible_pixels()
                                     : covered_.value_or(bounds(scene_.shape()));
        if (area.empty()) {
            return "The shape has no pixels.";
        }
        const int scale = format == output::Format::png   ? scale_
                          : format == output::Format::svg ? output::slide_scale(area)
                                                          : 1;
        return fmt::format(
            "The {} will be {}{} × {} pixels.", output::is_image(format) ? "image" : "grid",
            only_view_ || covered_ ? "" : "about ", area.width() * scale, area.height() * scale);
    }

    Workspace& workspace_;
    const Scene& scene_;
    int scale_ = 8;
    bool transparent_ = true;
    bool only_view_ = false;
    std::optional<Shape> measured_;
    std::optional<Rect> covered_; // by its pixels, unless they are too many to find at once
};

} // namespace

ExportDialog::ExportDialog(Workspace& workspace, const Scene& scene)
    : notices_(workspace.notices), picture_(std::make_unique<PictureExport>(workspace, scene)) {}

bool ExportDialog::attempt(const std::function<void()>& action) {
    error_.clear();
    try {
        action();
    } catch (const std::exception& error) {
        error_ = fmt::format("Not exported: {}", error.what());
    }
    return error_.empty();
}

void ExportDialog::save(const ExportSource& source, const Target& target, bool may_replace) {
    attempt([&] {
        std::error_code ignored;
        const fs::path path = platform::path_from(target.file);
        std::ignore = output::writable_format_of(path); // refuses a name such as a.jpg
        confirming_ = !may_replace && fs::exists(fs::symlink_status(path, ignored));
        if (confirming_) {
            return;
        }
        if (path.empty() || fs::is_other(fs::status(path, ignored))) {
            throw std::invalid_argument("give the name of an ordinary file");
        }
        platform::require_writable(path);
        writing_ = std::async(std::launch::async, [content = source.content(target.format),
                                                   whole = fs::absolute(path)] {
            platform::write_file(whole, content);
            return platform::utf8(whole);
        });
    });
}

bool ExportDialog::finish(bool open) {
    if (!saving() || writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return false;
    }
    const bool saved = attempt([&] { notices_.tell("Saved " + writing_.get()); });
    if (!saved && !open) {
        notices_.complain(error_);
    }
    return saved && open;
}

void ExportDialog::format_row(const ExportSource& source, Target& target) {
    std::vector<const char*> labels;
    for (const ExportFormat& format : source.formats()) {
        labels.push_back(format.label);
    }
    row_label("Format");
    const auto chosen =
        static_cast<std::size_t>(segmented(labels, static_cast<int>(target.format)));
    if (chosen != target.format) {
        target = {platform::utf8(platform::path_from(target.file)
                                     .replace_extension(source.formats()[chosen].extension)),
                  chosen};
        confirming_ = false;
    }
    note(source.formats()[chosen].description);
}

/// Returns whether Enter was pressed in it.
bool ExportDialog::file_row(const ExportSource& source, Target& target) {
    row_label("File");
    if (live_field("file", target.file, -1)) {
        target.format = format_named(source, target.file, target.format);
        confirming_ = false;
    }
    const bool entered = ImGui::IsItemDeactivated() && imgui::enter_is_down();
    std::error_code ignored;
    note("In " +
         platform::utf8(
             fs::absolute(platform::path_from(target.file.empty() ? "." : target.file), ignored)
                 .parent_path()));
    return entered;
}

bool ExportDialog::show(ExportSource* tab_source) {
    ExportSource& source = tab_source != nullptr ? *tab_source : *picture_;
    Target& target = targets_
                         .try_emplace(&source, Target{source.usual_file(),
                                                      format_named(source, source.usual_file(), 0)})
                         .first->second;
    if (ImGui::IsWindowAppearing()) {
        error_.clear();
        confirming_ = false;
    }
    heading(source.title());
    ImGui::BeginDisabled(saving());
    format_row(source, target);
    source.options(target.format);
    const bool entered = file_row(source, target);
    if (confirming_) {
        paragraph(fmt::format("{} already exists. Replace it?", text::quoted(target.file)),
                  theme::danger);
    } else if (!error_.empty()) {
        paragraph(error_, theme::danger);
    }

    ImGui::Spacing();
    const float third = share_of_row(3);
    // Replace is in another place than Save, so a double click cannot do both.
    ImGui::BeginDisabled(confirming_);
    if (highlighted_button(saving() ? "Saving…###Save" : "Save###Save", true, third) || entered) {
        save(source, target, false);
    }
    ImGui::EndDisabled();
    ImGui::SameLine();
    bool copied = false;
    if (!confirming_) {
        ImGui::BeginDisabled(!source.formats()[target.format].is_text);
        copied = button("Copy as text", third) && attempt([&] {
                     if (!copy_to_clipboard(source.content(target.format))) {
                         throw std::invalid_argument(
                             "that is too large for the clipboard; save it to a file");
                     }
                     notices_.tell("Copied to the clipboard");
                 });
        ImGui::EndDisabled();
    } else if (highlighted_button("Replace", true, third, theme::danger)) {
        save(source, target, true);
    }
    ImGui::EndDisabled();
    ImGui::SameLine();
    return !button("Close", third) && !copied;
}

} // namespace ellipse::ui
