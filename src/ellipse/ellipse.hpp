// The whole library: shapes to spans, and shapes to pixels in your buffer.
#pragma once

#include "ellipse/canvas/canvas.hpp"
#include "ellipse/raster.hpp"
