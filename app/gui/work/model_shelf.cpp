#include "app/gui/work/model_shelf.h"

namespace covaria::gui {

std::vector<ModelShelf::Entry> ModelShelf::entries() const {
    std::vector<Entry> all = pages_;
    all.insert(all.end(), files_.begin(), files_.end());
    return all;
}

void ModelShelf::setPages(std::vector<Entry> pages) {
    if (pages != pages_) {
        pages_ = std::move(pages);
        emit changed();
    }
}

void ModelShelf::openFile(const QString& path) {
    const auto work = [path](RunMonitor&) {
        return std::make_shared<const model::SavedModel>(model::loadModel(path));
    };
    reading_.submit(this, {}, work, [this, path](const auto& model, const JobQueue::Outcome& outcome) {
        if (!outcome.succeeded()) {
            emit failed(outcome.error);
            return;
        }
        std::erase_if(files_, [&](const Entry& entry) { return entry.name == path; });
        files_.push_back({path, model});
        emit changed();
    });
}

void ModelShelf::clear() {
    reading_.discard(this);
    pages_.clear();
    files_.clear();
    emit changed();
}

}  // namespace covaria::gui
