#include "core/io/byte_source.h"

#include "core/io/import_limits.h"
#include "core/text/tr.h"

#include <QIODevice>

namespace covaria::io {

ByteSource deviceBytes(QIODevice& device, const RunContext& context) {
    return [&device, context, position = qint64{0}, size = device.size()](std::string& buffer) mutable {
        constexpr qint64 piece = 1 << 18;
        const qint64 wanted = std::min(piece, size - position);
        if (wanted <= 0) {
            return false;
        }
        const std::size_t before = buffer.size();
        buffer.resize(before + wanted);
        if (!device.seek(position) || device.read(buffer.data() + before, wanted) != wanted) {
            throw dataError(Tr::tr("Reading stopped part of the way through: %1").arg(device.errorString()));
        }
        position += wanted;
        context.advance(static_cast<double>(wanted) / static_cast<double>(size));
        return true;
    };
}

ByteSource rewritten(ByteSource source, Rewriter rewrite) {
    return [source = std::move(source), rewrite = std::move(rewrite),
            pending = std::string()](std::string& buffer) mutable {
        const bool more = source(pending);
        if (!more && pending.empty()) {
            return false;
        }
        std::string_view rest = pending;
        rewrite(rest, !more, buffer);
        pending.erase(0, pending.size() - rest.size());
        if (std::ssize(pending) > limits::recordBytes) {
            throw lineTooLong();
        }
        return true;
    };
}

QByteArray firstBytes(QIODevice& device, Index count) {
    device.seek(0);
    return device.read(count);
}

}  // namespace covaria::io
