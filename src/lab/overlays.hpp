// What is drawn over the pixels.
#pragma once

namespace ellipse::lab {

struct Overlays {
    bool curve = true;
    bool grid = true;
    bool axes = true;
    bool handles = true;
    bool runs = false;
    bool foci = false;
    bool inset = true; // that magnifies a fault

    friend bool operator==(const Overlays&, const Overlays&) = default;
};

} // namespace ellipse::lab
