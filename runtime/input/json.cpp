#include <nlohmann/json.hpp>

#include "base/limits.h"
#include "base/messages.h"
#include "input/document.h"

namespace caliburn {
namespace {

using Json = nlohmann::ordered_json;

/// Builds a Document as the text is parsed, so that deep nesting is refused before it costs.
class DocumentBuilder : public nlohmann::json_sax<Json> {
 public:
  explicit DocumentBuilder(std::string source) : source_(std::move(source)) {}

  Document result() { return std::move(open_.front().children.front()); }

  bool null() override { return attach(Document::scalar("null")); }
  bool boolean(bool value) override { return attach(Document::scalar(value)); }
  bool number_integer(std::int64_t value) override {
    return attach(Document::scalar(static_cast<double>(value)));
  }
  bool number_unsigned(std::uint64_t value) override { return attach(Document::scalar(value)); }
  bool number_float(double value, const std::string& /*text*/) override {
    return attach(Document::scalar(value));
  }
  bool string(std::string& value) override { return attach(Document::scalar(value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Document()); }
  bool start_array(std::size_t /*size*/) override { return open(Document::list()); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(std::string& name) override {
    key_ = name;
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& error) override {
    const std::string_view cause = error.what();
    refuse("{}: not valid JSON: {}", source_, in_quotes(cause.substr(cause.find("] ") + 2)));
  }

 private:
  bool attach(Document child) {
    child.place = source_;
    open_.back().add(std::exchange(key_, {}), std::move(child));
    return true;
  }

  bool open(Document child) {
    if (open_.size() > limits::nesting) {
      refuse("{}: the card is nested beyond the limit of {} levels", source_, limits::nesting);
    }
    child.key = std::exchange(key_, {});
    open_.push_back(std::move(child));
    return true;
  }

  bool close() {
    Document child = std::move(open_.back());
    open_.pop_back();
    key_ = child.key;
    return attach(std::move(child));
  }

  std::string source_;
  std::string key_;
  std::vector<Document> open_{1};
};

Json json_of(const Document& document) {
  if (document.shape == Document::Shape::scalar) {
    return std::visit([](const auto& value) { return Json(value); }, document.value);
  }
  const bool is_list = document.shape == Document::Shape::list;
  Json json = is_list ? Json::array() : Json::object();
  for (const Document& child : document.children) {
    (is_list ? json.emplace_back() : json[child.key]) = json_of(child);
  }
  return json;
}

}  // namespace

Document parse_json(std::string_view text, const std::string& source) {
  DocumentBuilder builder(source);
  Json::sax_parse(text, &builder);
  return builder.result();
}

std::string as_json(const Document& document) {
  return json_of(document).dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace caliburn
