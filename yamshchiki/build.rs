fn main() {
    bundler::update_dist();
}
