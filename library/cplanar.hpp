// <cplanar/cplanar.hpp>: solve, explain, repair, planarize, draw and layout, with all of
// <cplanar/checker.hpp> and under its contract. Link cplanar::solver.
//
// - Every verdict has passed the checker.
// - At a limit, or once Limits::cancel is set, solve() answers Verdict::undecided and explain(),
//   repair(), planarize() and layout() return what they have. The other functions throw
//   LimitReached.
#pragma once

#include "api/explain.hpp"
#include "api/report.hpp"
#include "api/solve.hpp"
#include "draw/diagram_file.hpp"
#include "draw/draw.hpp"
#include "draw/layout.hpp"
#include "library/checker.hpp"
#include "optimise/planarize.hpp"
#include "optimise/repair.hpp"
