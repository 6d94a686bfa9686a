#pragma once

#include "app/gui/work/job_queue.h"
#include "core/model/model_file.h"

namespace covaria::gui {

/// The models that a window has at hand: those of its pages, and those read from files.
class ModelShelf : public QObject {
    Q_OBJECT

public:
    struct Entry {
        QString name;  ///< Of the page, or the file's path.
        std::shared_ptr<const model::SavedModel> model;
        bool current = true;

        bool operator==(const Entry&) const = default;
    };

    std::vector<Entry> entries() const;
    void setPages(std::vector<Entry> pages);
    void openFile(const QString& path);
    void clear();

signals:
    void changed();
    void failed(const QString& message);

private:
    std::vector<Entry> pages_;
    std::vector<Entry> files_;
    JobQueue reading_;
};

}  // namespace covaria::gui
