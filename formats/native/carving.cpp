#include "formats/native/carving.hpp"

#include <algorithm>

#include "formats/native/dart_names.hpp"

namespace cplanar {
namespace {

constexpr std::string_view format_name = "cplanar-carving/1";

// The face that each item names.
std::vector<Face> read_faces(Value list, const Instance& instance, std::span<const Face> face_of) {
  Resolver resolver(instance);
  std::vector<Face> faces;
  std::vector<Index> item_of(face_of.size(), none);
  for (const Value item : list.items("`faces`")) {
    const Face f = face_of[resolver.dart(Fields(item, "a face", {"u", "v", "edge", "reversed"}))];
    if (item_of[f] != none) {
      item.fail("this face is already listed, as bag " + std::to_string(item_of[f]));
    }
    item_of[f] = count_of(faces);
    faces.push_back(f);
  }
  for (Dart d = 0; d < instance.dart_count(); ++d) {
    if (item_of[face_of[d]] != none) continue;
    list.fail("the face to the left of the edge from " +
              quote(instance.vertex_names[instance.tail(d)]) + " to " +
              quote(instance.vertex_names[instance.head(d)]) + " is missing");
  }
  return faces;
}

Carving read_joins(Value list, const std::vector<Face>& faces) {
  Carving carving{count_of(faces), {}};
  std::vector<bool> joined(faces.size());
  const auto take = [&](Value item) {
    const Index bag = item.integer("a bag");
    if (bag < 0 || bag >= count_of(joined)) {
      item.fail("there is no bag " + std::to_string(bag) + " before this join, which makes bag " +
                std::to_string(joined.size()));
    }
    if (joined[bag]) item.fail("bag " + std::to_string(bag) + " is joined twice");
    joined[bag] = true;
    return bag < carving.leaf_count ? faces[bag] : bag;
  };
  for (const Value join : list.items("`joins`")) {
    auto bags = join.items("a join");
    if (bags.size() != 2) join.fail("a join must list two bags");
    const Index first = take(*bags);
    carving.joins.push_back({first, take(*++bags)});
    joined.push_back(false);
  }
  const Index loose = std::find(joined.begin(), joined.end(), false) - joined.begin();
  if (loose + 1 < count_of(joined)) {
    list.fail("bag " + std::to_string(loose) + " is never joined: " + std::to_string(faces.size()) +
              " faces need " + std::to_string(faces.size() - 1) + " joins");
  }
  return carving;
}

}  // namespace

Carving read_carving(Value root, const Instance& instance, std::span<const Face> face_of) {
  const Fields fields(root, "a carving", {"format", "faces", "joins"});
  if (const auto format = fields.find("format");
      format && format->text("`format`") != format_name) {
    format->fail("`format` must be " + std::string(format_name));
  }
  const std::vector<Face> faces = read_faces(fields.need("faces"), instance, face_of);
  return read_joins(fields.need("joins"), faces);
}

std::string format_carving(const Carving& carving, const std::string& name,
                           const Instance& instance, std::span<const Face> face_of) {
  const DartNames darts(instance);
  Emitter out(syntax_for(name));
  out.map(Emitter::block).key("format").text(format_name).key("faces").list(Emitter::block);
  Face next = 0;
  for (Dart d = 0; d < instance.dart_count(); ++d) {
    if (face_of[d] != next) continue;
    darts.write_keys(out.map(), d);
    out.end();
    ++next;
  }
  out.end().key("joins").list(Emitter::block);
  for (const auto& join : carving.joins) out.integers(join);
  return out.end().end().finish();
}

}  // namespace cplanar
