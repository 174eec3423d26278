fn main() {
    common_io_bundler::update_dist();
}
