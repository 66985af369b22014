module consumer {
  requires dev.rabinkarp;
}
