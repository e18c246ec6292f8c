// <cplanar/checker.hpp>: build or read an instance and a certificate, and check one against the
// other. Link cplanar::checker, which holds no solver.
//
// - Pass an instance that you built yourself to validate() before any other function.
// - Failures are exceptions: see model/errors.hpp. Nothing is printed.
// - Any number of threads may call any function at once, and may share what they pass as const.
#pragma once

#include "checker/check.hpp"
#include "formats/certificate.hpp"
#include "formats/proof.hpp"
#include "formats/read.hpp"
#include "formats/write.hpp"
#include "model/errors.hpp"
#include "model/sub_instance.hpp"
