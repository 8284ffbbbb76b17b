import { Module } from '@nestjs/common';
import { RegisterController } from './register.controller.js';
import { Register } from './register.js';

@Module({ controllers: [RegisterController], providers: [Register], exports: [Register] })
export class RegisterModule {}
