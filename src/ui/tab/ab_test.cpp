#include "ui/tab/ab_test.hpp"

#include "timing/report.hpp"
#include "ui/tab/workspace.hpp"

#include <stdexcept>

namespace ellipse::ui {
namespace {

/// Both draw the nearest shape that the textbook's can. Only the exact rule has vector code, so
/// both go the plain way.
void algorithms(Setup& a, Setup& b) {
    a.settings.figure.shape = lab::as_walked(a.settings.figure.shape, Algorithm::textbook);
    a.settings.path = Path::plain;
    b = a;
    b.settings.figure.shape.algorithm = Algorithm::exact;
}

/// The other walks and lines have no vector code, so with them both sides would be plain.
void paths(Setup& a, Setup& b) {
    a.settings.figure.shape.algorithm = Algorithm::exact;
    a.settings.figure.shape.line = Line::exact;
    a.settings.path = Path::plain;
    b = a;
    b.settings.path = Path::vector;
}

void uploads(Setup& a, Setup& b) {
    a.display.upload = gl::Upload::direct;
    b.display.upload = gl::Upload::stream;
}

void threads(Setup& a, Setup& b) {
    a.settings.threads = 1;
    b.settings.threads = 2;
}

} // namespace

std::array<ReadyComparison, 4> ready_comparisons() {
    return {{{"algorithm", "Textbook against exact", algorithms},
             {"path", "Plain against vector", paths,
              has_vector_path() ? nullptr : "this build has no vector path to compare"},
             {"upload", "Direct against pixel buffer", uploads},
             {"threads", "One thread against two", threads}}};
}

Sides ReadyComparison::sides_from(Setup setup) const {
    if (refusal != nullptr) {
        throw std::invalid_argument(refusal);
    }
    setup.settings.stress = setup.settings.stress == 0 ? usual_stress : setup.settings.stress;
    Sides sides{setup, setup};
    set_apart(sides[0], sides[1]);
    return sides;
}

void AbTest::start(const Sides& sides) {
    sides_ = sides;
    if (sides[0].display.vsync == sides[1].display.vsync) {
        sides_[0].display.vsync = sides_[1].display.vsync = false;
    }
    users_ = setup_of(workspace_);
    camera_ = workspace_.camera;
    workspace_.log.experiment = timing::Experiment(seconds);
    running_ = true;
    stop_wanted_ = false;
    workspace_.notices = {};
    workspace_.tab = "timing";
}

void AbTest::advance() {
    if (!running_) {
        return;
    }
    const timing::Experiment& experiment = workspace_.log.experiment;
    if (experiment.result() == nullptr && !stop_wanted_ && setup_of(workspace_) == users_) {
        block_ = experiment.block();
        return;
    }
    running_ = false;
    block_.reset();
    workspace_.camera = camera_;
    workspace_.log.start_afresh("your settings");
    if (experiment.result() == nullptr) {
        workspace_.notices.tell("The comparison was stopped before its end, so it has no result.");
    }
}

std::string AbTest::report(bool json) const {
    const timing::AbResult* const result = workspace_.log.experiment.result();
    if (result == nullptr) {
        throw std::runtime_error("the comparison was stopped before its end, so it has no result");
    }
    return timing::report(*result, describe(sides_[0]), describe(sides_[1]), json);
}

} // namespace ellipse::ui
