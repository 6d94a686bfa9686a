#include "core/io/markup/stream_window.h"

#include "core/io/import_limits.h"
#include "core/text/tr.h"

namespace covaria::io {

bool StreamWindow::refill(std::size_t count) {
    buffer_.erase(0, position_);
    position_ = 0;
    while (buffer_.size() < count) {
        if (std::ssize(buffer_) > limits::recordBytes) {
            throw dataError(Tr::tr("It has an element longer than 32 MB, as no real table does."));
        }
        if (!source_(buffer_)) {
            return false;
        }
    }
    return true;
}

std::size_t StreamWindow::find(std::string_view needle, std::size_t offset) {
    while (holds(offset + needle.size())) {
        if (const std::size_t found = rest().find(needle, offset); found != notFound) {
            return found;
        }
        offset = rest().size() - needle.size() + 1;
    }
    return notFound;
}

std::size_t StreamWindow::findTagEnd() {
    char quote = 0;
    bool afterEquals = false;
    for (std::size_t offset = 1; holds(offset + 1);) {
        for (const std::string_view text = rest(); offset < text.size(); ++offset) {
            const char c = text[offset];
            if (quote != 0) {
                quote = c == quote ? '\0' : quote;
            } else if (c == '>') {
                return offset;
            } else if (static_cast<unsigned char>(c) > ' ') {
                quote = afterEquals && (c == '"' || c == '\'') ? c : '\0';
                afterEquals = c == '=';
            }
        }
    }
    return notFound;
}

}  // namespace covaria::io
