#include "core/io/byte_source.h"

#include "core/text/tr.h"

#include <QIODevice>

namespace covaria {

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

QByteArray firstBytes(QIODevice& device, Index count) {
    device.seek(0);
    return device.read(count);
}

}  // namespace covaria
