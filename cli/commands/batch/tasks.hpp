// Splits the input files into instances, numbers them, and leaves the parsing to the workers.
#pragma once

#include <vector>

#include "cli/commands/batch/input_file.hpp"
#include "formats/diagrams/dot/dot_graphs.hpp"
#include "formats/graph_stream.hpp"

namespace cplanar::cli::batch {

struct Task {
  enum class Kind { file, line, graph, dot_graph, unreadable };
  Kind kind = Kind::file;
  std::string path;
  std::string text;                // the bytes of the instance, or why they are unreadable
  std::int64_t position = 0;       // of a line or a graph in its file
  Format format = Format::graph6;  // of a graph
  Index first_line = 1;            // of a DOT graph
  bool is_too_long = false;        // for the memory there is, and so without its text
  std::int64_t index = 0;          // from 1, over all files and all shards
};

// Shards 0 and `count` are the same, so that their numbers may start at either 0 or 1.
struct Shard {
  std::int64_t number = 1;
  std::int64_t count = 1;

  bool holds(std::int64_t index) const { return index % count == number % count; }
};

class Tasks {
 public:
  // `list`, unless empty, is a file that names further files, one a line.
  Tasks(std::vector<std::string> paths, const std::string& list, ReadOptions options, Shard shard,
        Intake intake);

  // The shard's next task. A file that fails gives one unreadable task for all that is left of it.
  std::optional<Task> next();

 private:
  std::optional<Task> next_in_any_shard();
  std::optional<std::string> next_path();
  std::optional<Task> open_file();
  std::optional<Task> whole_file();
  std::optional<Task> next_in_file();
  void close_file();

  std::vector<std::string> paths_;
  std::size_t paths_taken_ = 0;
  std::optional<InputFile> list_;
  ReadOptions options_;
  std::optional<Format> stated_format_;
  Shard shard_;
  Intake intake_;
  std::int64_t index_ = 0;  // of the task being looked for

  std::string path_;
  std::optional<InputFile> file_;      // while one of many instances is open
  std::optional<GraphStream> stream_;  // unless it holds JSON Lines
  std::size_t streamed_ = 0;           // bytes since its last graph
  std::optional<DotGraphs> dot_;       // in place of a file
  std::int64_t dot_graphs_ = 0;
};

}  // namespace cplanar::cli::batch
