#include "cli/commands/batch/tasks.hpp"

#include <new>

#include "formats/foreign.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

// For a file whose name says nothing. On standard input, even a broken first line is one of many.
bool looks_like_lines(const std::string& path, std::string_view start) {
  const Format format = detect_format(path, start, "");
  if (format != Format::yaml && format != Format::json && format != Format::jsonl) return false;
  if (start.find('{') == std::string_view::npos &&
      foreign_format(path, first_lines(start)) != nullptr)
    return false;
  return path == "-" || start.find('}') < start.find('\n');
}

}  // namespace

Tasks::Tasks(std::vector<std::string> paths, const std::string& list, ReadOptions options,
             Shard shard, Intake intake)
    : paths_(std::move(paths)),
      options_(std::move(options)),
      shard_(shard),
      intake_(std::move(intake)) {
  if (!list.empty()) list_.emplace(list, Intake{intake_.wait});
  if (!options_.format.empty()) stated_format_ = format_named(options_.format);
}

std::optional<Task> Tasks::next() {
  while (true) {
    ++index_;
    std::optional<Task> task = next_in_any_shard();
    if (!task) return task;
    task->index = index_;
    if (shard_.holds(index_)) return task;
  }
}

std::optional<Task> Tasks::next_in_any_shard() {
  while (true) {
    if (!file_ && !dot_) {
      std::optional<std::string> path = next_path();
      if (!path) return std::nullopt;
      path_ = std::move(*path);
    }
    try {
      if (std::optional<Task> task = file_ || dot_ ? next_in_file() : open_file()) return task;
    } catch (const InputError& error) {
      close_file();
      return Task{Task::Kind::unreadable, path_, error.what()};
    } catch (const std::bad_alloc&) {
      close_file();
      return Task{.path = path_, .is_too_long = true};
    }
  }
}

std::optional<std::string> Tasks::next_path() {
  if (paths_taken_ < paths_.size()) return paths_[paths_taken_++];
  return list_ ? list_->next_line() : std::nullopt;
}

// Returns the file's task if it has just one.
std::optional<Task> Tasks::open_file() {
  const std::optional<Format> named = stated_format_ ? stated_format_ : format_of_extension(path_);
  InputFile& file = file_.emplace(path_, intake_);
  if (named && named != Format::jsonl && !is_enumeration(*named)) return whole_file();
  if (named == Format::jsonl || file.start().empty()) return std::nullopt;
  if (GraphStream::recognises(path_, file.start(), options_)) {
    const auto source = [this, &file](char* buffer, std::size_t size) {
      // A stream drops a long line by itself, but must hold all of planar_code that it looks at.
      const bool holds_all = !stream_ || stream_->format() == Format::planar_code;
      if (holds_all && streamed_ > intake_.most_bytes) throw std::bad_alloc();
      const std::size_t count = file.read(buffer, size);
      streamed_ += count;
      return count;
    };
    streamed_ = 0;
    stream_.emplace(ByteStream("", source), source_name(path_), for_splitting(options_));
    return std::nullopt;
  }
  return looks_like_lines(path_, file.start()) ? std::nullopt : whole_file();
}

std::optional<Task> Tasks::whole_file() {
  Task task{Task::Kind::file, path_, file_.value().whole()};
  task.is_too_long = file_.value().is_too_long();
  close_file();
  if (task.text.empty() || detect_format(path_, task.text, options_.format) != Format::dot)
    return task;
  dot_.emplace(std::move(task.text), source_name(path_));
  dot_graphs_ = 0;
  return std::nullopt;
}

std::optional<Task> Tasks::next_in_file() {
  if (dot_) {
    if (std::optional<DotGraphs::Graph> graph = dot_->next()) {
      if (dot_->are_several()) {
        return Task{Task::Kind::dot_graph, path_,       std::move(graph->bytes),
                    ++dot_graphs_,         Format::dot, graph->line};
      }
      close_file();
      return Task{Task::Kind::file, path_, std::move(graph->bytes)};
    }
  } else if (stream_) {
    if (std::optional<GraphStream::Record> graph = stream_->next(intake_.most_bytes)) {
      streamed_ = 0;
      return Task{Task::Kind::graph, path_, std::move(graph->bytes), graph->number,
                  stream_->format(), 1,     graph->is_too_long};
    }
  } else if (std::optional<std::string> line = file_.value().next_line()) {
    return Task{.kind = Task::Kind::line,
                .path = path_,
                .text = std::move(*line),
                .position = file_.value().line_number(),
                .is_too_long = file_.value().is_too_long()};
  }
  close_file();
  return std::nullopt;
}

void Tasks::close_file() {
  dot_.reset();
  stream_.reset();
  file_.reset();
}

}  // namespace cplanar::cli::batch
