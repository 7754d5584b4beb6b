#pragma once

#include "gl/objects.hpp"
