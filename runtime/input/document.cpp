#include "input/document.h"

#include <algorithm>
#include <utility>

#include "base/messages.h"

namespace caliburn {

std::string text_of(const Scalar& value) {
  return std::visit([](const auto& held) { return formatted("{}", held); }, value);
}

Document Document::list() {
  Document document;
  document.shape = Shape::list;
  return document;
}

Document Document::scalar(Scalar value) {
  Document document;
  document.shape = Shape::scalar;
  document.value = std::move(value);
  return document;
}

void Document::add(std::string_view name, Document child) {
  child.key = name;
  children.push_back(std::move(child));
}

void Document::add(std::string_view name, Scalar child) { add(name, scalar(std::move(child))); }

void Document::append(Document item) { children.push_back(std::move(item)); }

void Document::append(Scalar item) { append(scalar(std::move(item))); }

const Document* Document::find(std::string_view name) const {
  const auto found = std::ranges::find(children, name, &Document::key);
  return found == children.end() ? nullptr : &*found;
}

}  // namespace caliburn
