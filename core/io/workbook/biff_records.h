#pragma once

#include "core/io/text/decoder.h"
#include "core/io/workbook/byte_cursor.h"

#include <string>

namespace covaria::io {

/// The records of an xls stream ([MS-XLS]), by their numbers. A digit is the version that alone uses one.
enum class BiffId : std::uint16_t {
    Integer2 = 0x0002,
    Number2 = 0x0003,
    Label2 = 0x0004,
    BoolErr2 = 0x0005,
    Formula = 0x0006,
    String2 = 0x0007,
    Begin2 = 0x0009,
    End = 0x000A,
    Format2 = 0x001E,
    DateMode = 0x0022,
    Password = 0x002F,
    Continue = 0x003C,
    CodePage = 0x0042,
    Sheet = 0x0085,
    MulRk = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    Merges = 0x00E5,
    SharedStrings = 0x00FC,
    SharedLabel = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    BoolErr = 0x0205,
    Formula3 = 0x0206,
    String = 0x0207,
    Begin3 = 0x0209,
    Style3 = 0x0243,
    Rk = 0x027E,
    Formula4 = 0x0406,
    Begin4 = 0x0409,
    Format = 0x041E,
    Style4 = 0x0443,
    Begin = 0x0809,
};

inline bool beginsPart(BiffId id) {
    return id == BiffId::Begin || id == BiffId::Begin2 || id == BiffId::Begin3 || id == BiffId::Begin4;
}

/// Walks the records from a position. Every fault is thrown as a DataError.
class BiffRecords {
public:
    BiffRecords(std::string_view stream, Index position) : stream_(stream), next_(position) {}

    /// Throws at the end of the stream, since every part must close with an End record.
    BiffId next();
    Index position() const { return position_; }
    ByteCursor& body() { return body_; }

    /// Whether any bytes are left, here or in a Continue record, to which it then moves.
    bool hasMore();

    /// As UTF-8. Version 8 writes Unicode, which may run on into Continue records.
    std::string unicodeText(Index lengthBytes);
    std::string legacyText(Index lengthBytes, Decoder& decoder);

private:
    void requireMore();
    void skip(Index count);

    std::string_view stream_;
    Index position_ = 0;
    Index next_;
    ByteCursor body_;
};

}  // namespace covaria::io
