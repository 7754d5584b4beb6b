#pragma once

#include "platform/file.hpp"
