#pragma once

#include <string>

namespace cplanar::cli {

// Readies the heap for work on the file at `path`. Without huge pages, page faults take a third of
// the time.
void prepare_heap(const std::string& path);

// After reading, if the dynamic program is to run: its many phases use the same memory in turn.
void prepare_heap_for_tables();

// Before threads start. Under a cap on address space they share one heap: each of their own would
// reserve 128 MB, or else make a system call for every allocation.
void prepare_heap_for_threads();

}  // namespace cplanar::cli
