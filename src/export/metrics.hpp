// The comparison's figures, for people and for programs.
#pragma once

#include "ellipse/analytic/comparison.hpp"

#include <string>
#include <vector>

namespace ellipse::output {

struct Labelled {
    std::string label;
    std::string value;
};

/// The figures that mean something for this shape.
[[nodiscard]] std::vector<Labelled> labelled_metrics(const Shape& shape,
                                                     const analytic::Metrics& metrics);

[[nodiscard]] std::string metrics_table(const Shape& shape, const analytic::Metrics& metrics);
[[nodiscard]] std::string metrics_json(const Shape& shape, const analytic::Metrics& metrics);

} // namespace ellipse::output
