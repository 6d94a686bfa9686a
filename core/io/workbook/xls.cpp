#include "core/io/workbook/xls.h"

#include "core/io/workbook/compound_file.h"
#include "core/io/workbook/xls_sheet.h"

#include <map>
#include <memory>

namespace covaria::io {

namespace {

QString codePageName(Index number) {
    static const std::map<Index, QString> names{
        {367, "windows-1252"}, {932, "Shift_JIS"},      {936, "GBK"},
        {950, "Big5"},         {1200, "windows-1252"},  {10000, "macintosh"},
        {32768, "macintosh"},  {32769, "windows-1252"}, {65001, "UTF-8"}};
    const auto found = names.find(number);
    return found != names.end() ? found->second
                                : (number < 874 ? "IBM" : "windows-") + QString::number(number);
}

/// Reads the first part of the stream: the workbook's tables, or a lone sheet that carries its own.
class GlobalsReader {
public:
    explicit GlobalsReader(std::string stream)
        : book_(std::make_shared<XlsBook>(XlsBook{std::move(stream)})), records_(book_->stream, 0) {}

    Workbook read(const RunContext& context) {
        const BiffId begin = records_.next();
        if (!beginsPart(begin)) {
            throw damagedWorkbook(Tr::tr("a sheet is not where it should be"));
        }
        const int modern = body().number(2) == 0x0600 ? 8 : 5;
        book_->version = begin == BiffId::Begin ? modern : 2 + static_cast<int>(begin) / 0x0200;
        if (body().number(2) == 0x0010) {
            addSheet("Sheet1", false, 0);
        }
        for (BiffId id = records_.next(); id != BiffId::End; id = records_.next()) {
            context.throwIfCancelled();
            readRecord(id);
        }
        const std::vector<NumberStyle>& listed = book_->listedFormats;
        for (const Index format : styleFormats_) {
            book_->tables.cellStyles.push_back(
                format < std::ssize(listed) ? listed[format] : styleOfFormatId(format, customFormats_));
        }
        return std::move(workbook_);
    }

private:
    ByteCursor& body() { return records_.body(); }

    void readRecord(BiffId id) {
        switch (id) {
        case BiffId::Password:
            throw encryptedWorkbook();
        case BiffId::CodePage:
            if (book_->version < 8) {
                book_->decoder = Decoder(codePageName(body().number(2)));
            }
            break;
        case BiffId::DateMode:
            book_->tables.epoch1904 = body().number(2) == 1;
            break;
        case BiffId::Format2:
            book_->listedFormats.push_back(styleOfFormat(records_.legacyText(1, book_->decoder)));
            break;
        case BiffId::Format:
            readFormat();
            break;
        case BiffId::Style:
            styleFormats_.push_back(body().number(4) / 65536);
            break;
        case BiffId::Style3:
        case BiffId::Style4:
            styleFormats_.push_back(body().number(2) / 256);
            break;
        case BiffId::Sheet:
            readSheetEntry();
            break;
        case BiffId::SharedStrings:
            readSharedStrings();
            break;
        default:
            break;
        }
    }

    void readFormat() {
        const Index number = body().number(2);
        const NumberStyle style = book_->tables.addFormat(book_->text(records_, book_->version == 8 ? 2 : 1));
        if (book_->version < 5) {
            book_->listedFormats.push_back(style);
        } else {
            customFormats_[number] = style;
        }
    }

    void readSheetEntry() {
        const Index position = body().number(4);
        const bool hidden = body().number(1) % 4 != 0;
        if (const bool isWorksheet = body().number(1) == 0; isWorksheet) {
            addSheet(QString::fromStdString(book_->text(records_, 1)), hidden, position);
        }
    }

    void addSheet(const QString& name, bool hidden, Index position) {
        workbook_.add({name, hidden, [book = book_, position](const RunContext& context) {
                           return readXlsSheet(*book, position, context);
                       }});
    }

    void readSharedStrings() {
        body().take(8);  // Two counts, which some programs get wrong.
        while (records_.hasMore() && body().left() >= 3) {
            book_->tables.addSharedString(records_.unicodeText(2));
        }
    }

    std::shared_ptr<XlsBook> book_;
    BiffRecords records_;
    Workbook workbook_{.format = "xls"};
    std::map<Index, NumberStyle> customFormats_;
    Indices styleFormats_;
};

}  // namespace

Workbook openXls(QIODevice& device, const RunContext& context) {
    const CompoundFile file(device);
    if (file.contains("encryptedpackage") || file.contains("encryptioninfo")) {
        throw encryptedWorkbook();
    }
    for (const char* name : {"workbook", "book"}) {
        if (file.contains(name)) {
            return openBiff(file.read(name, context), context);
        }
    }
    throw dataError(Tr::tr("It is an Office document without a workbook in it, or is damaged."));
}

bool startsLikeBiff(const QByteArray& head) {
    if (head.size() < 8) {
        return false;
    }
    ByteCursor record({head.constData(), 8});
    const bool begins = beginsPart(static_cast<BiffId>(record.number(2)));
    const Index length = record.number(2);
    record.take(2);
    const Index part = record.number(2);
    return begins && length >= 4 && length <= 20 && (part == 0x0005 || part == 0x0010);
}

Workbook openBiff(std::string stream, const RunContext& context) {
    return GlobalsReader(std::move(stream)).read(context);
}

}  // namespace covaria::io
