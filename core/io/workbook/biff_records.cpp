#include "core/io/workbook/biff_records.h"

namespace covaria::io {

BiffId BiffRecords::next() {
    if (next_ + 4 > std::ssize(stream_)) {
        throw damagedWorkbook(Tr::tr("a sheet has no end"));
    }
    position_ = next_;
    ByteCursor record(stream_.substr(position_));
    const auto id = static_cast<BiffId>(record.number(2));
    body_ = ByteCursor(record.take(record.number(2)));
    next_ += 4 + body_.left();
    return id;
}

bool BiffRecords::hasMore() {
    while (body_.left() == 0) {
        BiffRecords ahead = *this;
        if (ahead.next() != BiffId::Continue) {
            return false;
        }
        *this = ahead;
    }
    return true;
}

void BiffRecords::requireMore() {
    if (!hasMore()) {
        throw damagedWorkbook(Tr::tr("a record ends too soon"));
    }
}

void BiffRecords::skip(Index count) {
    while (count > 0) {
        requireMore();
        count -= std::ssize(body_.take(std::min(count, body_.left())));
    }
}

std::string BiffRecords::unicodeText(Index lengthBytes) {
    const Index length = body_.number(lengthBytes);
    if (length == 0 && body_.left() == 0) {
        return {};
    }
    Index flags = body_.number(1);
    const Index formatRuns = (flags & 8) != 0 ? body_.number(2) : 0;
    const Index phoneticBytes = (flags & 4) != 0 ? body_.number(4) : 0;
    QString text;
    while (text.size() < length) {
        if (body_.left() == 0) {
            // Each piece says again whether its characters take one byte or two.
            requireMore();
            flags = body_.number(1);
            continue;
        }
        text += QChar(static_cast<char16_t>(body_.number(1 + (flags & 1))));
    }
    skip(4 * formatRuns + phoneticBytes);
    return text.toStdString();
}

std::string BiffRecords::legacyText(Index lengthBytes, Decoder& decoder) {
    QByteArray bytes;
    for (const Index length = body_.number(lengthBytes); bytes.size() < length;) {
        requireMore();
        bytes += QByteArrayView(body_.take(std::min<Index>(length - bytes.size(), body_.left())));
    }
    return decoder.decode(bytes).toStdString();
}

}  // namespace covaria::io
