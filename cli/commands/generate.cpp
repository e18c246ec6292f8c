#include <algorithm>
#include <charconv>
#include <limits>

#include "cli/frame/console.hpp"
#include "cli/frame/shared_options.hpp"
#include "formats/text/files.hpp"
#include "formats/write.hpp"
#include "generate/classics.hpp"
#include "generate/families.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"

namespace cplanar::cli {
namespace {

Index vertex_count(const std::string& typed) {
  Index count = 0;
  const auto [end, error] = std::from_chars(typed.data(), typed.data() + typed.size(), count);
  if (error != std::errc() || *end != '\0') {
    throw InputError("VERTICES is a whole number from 1 to " + std::to_string(limits::vertices) +
                     ", not " + quote(typed));
  }
  return count;
}

int run(const Arguments& arguments) {
  const std::int64_t seed =
      arguments.integer("seed", 1, 0, std::numeric_limits<std::int64_t>::max());
  const std::string& family = find_family(arguments.operands[0]).name;
  const std::string path = arguments.text("output", "-");
  const Index extra = arguments.integer("random-edges", 0, 0, limits::vertices);
  const bool has_rotation = !arguments.has("no-rotation") && extra == 0 &&
                            std::ranges::count(families(), family, &Family::name) > 0;
  if (has_rotation) require_format_with_rotation(path);
  show_progress("generating");
  Instance instance = generate_family(family, vertex_count(arguments.operands[1]), seed,
                                      !arguments.has("no-rotation"));
  if (extra > 0) instance = with_random_edges(std::move(instance), extra, seed);
  show_progress("writing");
  const std::string text = format_instance(
      instance, path == "-" ? Format::jsonl : output_format(path, ""), target_name(path));
  clear_progress();
  write_file(path, text);
  return status::yes;
}

Command describe() {
  std::string details =
      "The instance has about VERTICES vertices. The same arguments give the same\n"
      "instance on every platform. Exit status: 0, 2 for bad usage, 3 at a limit.";
  std::string names;
  const auto list = [&](const char* title, const std::vector<Family>& some) {
    details += title;
    for (const Family& family : some) {
      names += (names.empty() ? "" : "|") + family.name;
      constexpr std::size_t column = 14;
      details += "\n  " + family.name + std::string(column - family.name.size(), ' ') +
                 (family.c_planar ? "yes  " : "no   ") + family.summary;
    }
  };
  list("\n\nFamilies with a rotation, and whether they are c-planar:", families());
  list("\n\nFamilies without one:", families_without_rotation());
  return {"generate",
          "FAMILY VERTICES",
          "Write an instance of a benchmark family, whose answer is known.",
          details,
          Options{{"seed", "NUMBER", "choose another instance of the family (default 1)"},
                  {"no-rotation", "", "leave out the rotation, and shuffle the edges"},
                  {"random-edges", "NUMBER", "spoil it with so many, and leave out the rotation"},
                  {"output", "FILE", "write in this file's format, not one line of JSON", 'o',
                   Role::main_output}} +
              limit_options(),
          {"cplanar generate mesh 10000 -o mesh.json",
           "for s in 1 2 3; do cplanar generate tree 500 --seed $s; done | cplanar batch -"},
          run,
          nullptr,
          names};
}

const Registration registration(90, describe);

}  // namespace
}  // namespace cplanar::cli
