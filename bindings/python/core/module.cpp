#include "bindings/python/core/parts.hpp"
#include "model/errors.hpp"
#include "model/unicode.hpp"

namespace cplanar::python {
namespace {

void raise_as(const char* name, const std::exception& error) {
  const nb::object type = nb::module_::import_("cplanar._errors").attr(name);
  PyErr_SetString(type.ptr(), printable(error.what(), U"\n").c_str());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise_as("InputError", error);
  } catch (const LimitReached& error) {
    raise_as("Undecided", error);
  } catch (const InternalError& error) {
    raise_as("InternalError", error);
  }
}

}  // namespace
}  // namespace cplanar::python

NB_MODULE(_core, module) {
  using namespace cplanar::python;
  nb::register_exception_translator(translate);
  // Python frees no object that is still in use at its exit, and that is no leak.
  nb::set_leak_warnings(false);
  module.attr("version") = CPLANAR_VERSION;
  nb::class_<Watch>(module, "Watch")
      .def(nb::init<double, std::size_t, nb::object>(), nb::arg(), nb::arg(), nb::arg().none());
  bind_graphs(module);
  bind_answers(module);
  bind_pictures(module);
}
